package paramotopy.store.read;

import static java.nio.charset.StandardCharsets.US_ASCII;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import paramotopy.engine.SavedType;

/**
 * What a data file holds for one point. The text is parsed only on demand.
 *
 * @param text the parameter line and the body, exactly as in the file
 */
@SuppressWarnings("ArrayRecordComponent") // The bytes are copied from file to file as they are.
public record PointRecord(SavedType type, long index, byte[] text) {

  /** Writes the whole record, index line first, and gives its length in bytes. */
  public int writeTo(OutputStream out) throws IOException {
    byte[] head = (index + "\n").getBytes(US_ASCII);
    out.write(head);
    out.write(text);
    return head.length + text.length;
  }

  /** The same record under another index, as when a failure pass is mapped back to its run. */
  public PointRecord withIndex(long other) {
    return new PointRecord(type, other, text);
  }

  /** The parameter point: {@code re, im} for each parameter. */
  public double[] point() {
    return numbers(0, lineEnd(0));
  }

  /** How many solutions a solution list has, or how many paths a {@code failed_paths} record. */
  public int count() {
    if (type == SavedType.FAILED_PATHS) {
      return failureMessages().size();
    }
    int from = Math.min(lineEnd(0) + 1, text.length);
    return (int) number(from, lineEnd(from));
  }

  /** The entries of a solution list: for each, {@code re, im} for each variable. */
  public List<double[]> solutions() {
    List<double[]> solutions = new ArrayList<>();
    int at = lineEnd(lineEnd(0) + 1) + 2;
    while (at < text.length && text[at] != '\n') {
      int from = type == SavedType.RAW_SOLUTIONS ? lineEnd(at) + 1 : at;
      at = from;
      while (at < text.length && text[at] != '\n') {
        at = lineEnd(at) + 1;
      }
      solutions.add(numbers(from, at++));
    }
    return solutions;
  }

  /** For each path of a {@code failed_paths} record, why it gave no root. */
  public List<String> failureMessages() {
    List<String> messages = new ArrayList<>();
    for (int at = lineEnd(0) + 1; at + 1 < text.length; at = lineEnd(at) + 1) {
      if (text[at] == '-' && text[at + 1] == '-') {
        at = lineEnd(lineEnd(at) + 1) + 1;
        messages.add(new String(text, at, lineEnd(at) - at, US_ASCII));
      }
    }
    return messages;
  }

  /** Whether the body is all there, which the last one of a killed run may not be. */
  boolean isWhole() {
    int length = text.length;
    if (length < 2 || text[length - 1] != '\n' || text[length - 2] != '\n') {
      return false;
    }
    return switch (type) {
      case FAILED_PATHS, MAIN_DATA, MIDPATH_DATA, RAW_DATA -> true;
      default -> solutions().size() == count();
    };
  }

  private int lineEnd(int from) {
    int at = from;
    while (at < text.length && text[at] != '\n') {
      at++;
    }
    return at;
  }

  private double[] numbers(int from, int to) {
    double[] numbers = new double[(to - from + 1) / 2];
    int count = 0;
    int word = from;
    for (int at = from; at <= to; at++) {
      if (at == to || text[at] <= ' ') {
        if (at > word) {
          numbers[count++] = number(word, at);
        }
        word = at + 1;
      }
    }
    return Arrays.copyOf(numbers, count);
  }

  private double number(int from, int to) {
    try {
      return JavaDoubleParser.parseDouble(text, from, to - from);
    } catch (NumberFormatException e) {
      String word = new String(text, from, to - from, US_ASCII);
      return switch (word) {
        case "inf", "@Inf@" -> Double.POSITIVE_INFINITY;
        case "-inf", "-@Inf@" -> Double.NEGATIVE_INFINITY;
        case "nan", "-nan", "@NaN@" -> Double.NaN;
        default ->
            throw new UnreadableRunException(
                "The %s record of point %d is damaged: '%s' is not a number."
                    .formatted(type.fileName(), index, word.strip()));
      };
    }
  }
}
