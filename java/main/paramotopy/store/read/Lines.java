package paramotopy.store.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A cursor over the whole lines of a file, which keeps the text since a mark.
 *
 * <p>The file is open only while the buffer is being filled, so that the files of thousands of
 * workers can be merged within the limit on descriptors, and there is nothing to close.
 */
final class Lines {
  private static final int FIRST_READ = 1 << 12;

  private final Path file;
  private final long limit;
  private final int largestRead;
  private byte[] buffer = new byte[FIRST_READ];
  private long bufferOffset;
  private int filled;
  private int mark;
  private int start;
  private int end;

  /** Reads from {@code offset} up to {@code limit}, in reads that grow to {@code largestRead}. */
  Lines(Path file, long offset, long limit, int largestRead) {
    this.file = file;
    this.bufferOffset = offset;
    this.limit = limit;
    this.largestRead = largestRead;
  }

  /** Moves to the next line. False at the end, where a line with no newline is not given. */
  boolean advance() {
    start = end;
    int scanned = 0;
    do {
      for (int i = start + scanned; i < filled; i++) {
        if (buffer[i] == '\n') {
          end = i + 1;
          return true;
        }
      }
      scanned = filled - start;
    } while (fill());
    return false;
  }

  /** Where in the file the current line begins. */
  long offset() {
    return bufferOffset + start;
  }

  /** Forgets the text before the current line. */
  void mark() {
    mark = start;
  }

  /** The text from the mark up to an offset in the file. */
  byte[] sinceMark(long offset) {
    return text(bufferOffset + mark, offset);
  }

  /** The text between two offsets in the file, neither before the mark. */
  byte[] text(long from, long to) {
    return Arrays.copyOfRange(buffer, (int) (from - bufferOffset), (int) (to - bufferOffset));
  }

  String line() {
    return new String(buffer, start, end - start - 1, StandardCharsets.UTF_8);
  }

  boolean isBlank() {
    return end - start == 1;
  }

  /**
   * Whether this is a parameter line. No other line of any type of record begins like a number and
   * ends with a digit and one space, but for a count that fills all but one of its 49 columns.
   */
  boolean isParameterLine() {
    return end - start > 4
        && buffer[end - 2] == ' '
        && isDigit(buffer[end - 3])
        && (isDigit(buffer[start]) || buffer[start] == '-');
  }

  private static boolean isDigit(byte character) {
    return character >= '0' && character <= '9';
  }

  private boolean fill() {
    long position = bufferOffset + filled;
    if (position >= limit) {
      return false;
    }
    makeRoom();
    int wanted = (int) Math.min(buffer.length - filled, limit - position);
    try (FileChannel channel = FileChannel.open(file)) {
      int read = channel.read(ByteBuffer.wrap(buffer, filled, wanted), position);
      filled += Math.max(read, 0);
      return read > 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void makeRoom() {
    int kept = filled - mark;
    boolean grow = filled > 0 && (buffer.length < largestRead || kept > buffer.length / 2);
    byte[] target = grow ? new byte[2 * buffer.length] : buffer;
    System.arraycopy(buffer, mark, target, 0, kept);
    buffer = target;
    bufferOffset += mark;
    start -= mark;
    end -= mark;
    filled = kept;
    mark = 0;
  }
}
