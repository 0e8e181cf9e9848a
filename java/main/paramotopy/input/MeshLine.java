package paramotopy.input;

import java.nio.charset.StandardCharsets;
import paramotopy.points.Axis;

/** Reads {@code name reL imL reR imR n}. Text after these fields is ignored. */
final class MeshLine {
  private static final String[] FIELDS = {
    "the real part of the first value",
    "the imaginary part of the first value",
    "the real part of the last value",
    "the imaginary part of the last value",
    "the number of values"
  };
  private static final String FORM =
      "A mesh line is: name reFirst imFirst reLast imLast count. For 11 real values from -1 to 1,"
          + " write: ";

  private MeshLine() {}

  static Axis read(Source source, Span name, Span line) {
    String parameter = source.code(name);
    double[] values = new double[FIELDS.length];
    Span word = name;
    for (int i = 0; i < values.length; i++) {
      word = source.word(word.to(), line.to());
      if (word.isEmpty()) {
        throw source.error(
            word, "the line ends before " + FIELDS[i], FORM + parameter + " -1 0 1 0 11");
      }
      byte[] text = source.code(word).getBytes(StandardCharsets.UTF_8);
      values[i] = Numerals.parse(text, 0, text.length);
      if (Double.isNaN(values[i])) {
        throw source.error(
            word,
            "expected " + FIELDS[i] + ", not " + source.quote(word),
            "Write plain numbers with decimal points, such as 3.14159 or 1e-3, between spaces.");
      }
      if (Math.abs(values[i]) > Axis.MAX_END) {
        throw source.error(
            word, source.quote(word) + " is out of range", "Keep sizes from 1e-300 to 1e300.");
      }
    }
    double count = values[4];
    if (count < 0 || count > (double) Axis.MAX_SIZE) {
      throw source.error(
          word,
          "the number of values must be from 0 to 1e15",
          "Write 1 to hold a parameter fixed.");
    }
    long size = (long) count;
    if (count != Math.floor(count)) {
      source.notice(word, "the count " + source.quote(word) + " is read as " + size + ".");
    }
    return new Axis(parameter, values[0], values[1], values[2], values[3], size);
  }
}
