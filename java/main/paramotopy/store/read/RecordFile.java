package paramotopy.store.read;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import paramotopy.engine.SavedType;

/**
 * The records of one data file.
 *
 * <p>Bodies differ from type to type, and some do not say how long they are. But each is followed
 * by an index line and a parameter line, and the latter looks like nothing else. So one reader
 * serves every type, and can find its feet at any offset.
 */
final class RecordFile implements RecordStream {
  /** A record further ahead than this is found by bisection rather than by reading on. */
  private static final int NEAR_RECORDS = 256;

  private static final int NEAR_BYTES = 1 << 14;

  private final Path file;
  private final long length;
  private final SavedType type;
  private final IndexLines indices;
  private final int largestRead;

  /** On the parameter line of the record after {@link #current}; null when there is none. */
  private @Nullable Lines lines;

  private String nextIndexLine = "";
  private long nextOffset;
  private @Nullable PointRecord current;

  /** Reads the first {@code length} bytes of a file, at most {@code largestRead} at a time. */
  RecordFile(Path file, long length, SavedType type, IndexLines indices, int largestRead) {
    this.file = file;
    this.length = length;
    this.type = type;
    this.indices = indices;
    this.largestRead = largestRead;
    moveTo(0);
  }

  @Override
  public @Nullable PointRecord peek() {
    return current;
  }

  @Override
  public @Nullable PointRecord next() {
    PointRecord taken = current;
    if (taken != null) {
      current = read(taken.index());
      if (current != null && current.index() <= taken.index()) {
        throw new UnreadableRunException(
            "%s has point %d after point %d. Was Step 2 run twice into this folder?"
                .formatted(file, current.index(), taken.index()));
      }
    }
    return taken;
  }

  @Override
  public void skipTo(long index) {
    if (current != null && lines != null && index - current.index() > NEAR_RECORDS) {
      bisect(index);
    }
    while (current != null && current.index() < index) {
      next();
    }
  }

  private void bisect(long index) {
    long low = nextOffset - 1;
    long high = length;
    while (high - low > NEAR_BYTES) {
      long middle = low + (high - low) / 2;
      moveTo(middle);
      if (current != null && current.index() <= index) {
        low = middle;
      } else {
        high = middle;
      }
    }
    moveTo(low);
  }

  /** Goes to the first record that begins after the line in which {@code offset} lies. */
  private void moveTo(long offset) {
    Lines from = new Lines(file, offset, length, largestRead);
    from.advance(); // The names line, or what is left of another.
    lines = from.advance() && findHead(from) ? from : null;
    current = read(-1);
  }

  /** Advances to a parameter line, and notes the index line before it or the last blank line. */
  private boolean findHead(Lines from) {
    long previous = from.offset();
    while (from.advance()) {
      if (from.isParameterLine()) {
        nextOffset = previous;
        nextIndexLine = new String(from.text(previous, from.offset() - 1), US_ASCII);
        return true;
      }
      previous = from.offset();
      if (from.isBlank()) {
        nextOffset = previous + 1;
      }
    }
    return false;
  }

  private @Nullable PointRecord read(long previousIndex) {
    Lines from = lines;
    if (from == null) {
      return null;
    }
    String indexLine = nextIndexLine;
    from.mark();
    nextOffset = from.offset();
    boolean last = !findHead(from);
    PointRecord record = new PointRecord(type, -1, from.sinceMark(nextOffset));
    if (last) {
      lines = null;
      if (!record.isWhole()) {
        return null;
      }
    }
    try {
      return record.withIndex(indices.parse(indexLine, record, previousIndex));
    } catch (NumberFormatException e) {
      throw new UnreadableRunException(
          "%s is damaged: '%s' stands where a point's index should.".formatted(file, indexLine));
    }
  }
}
