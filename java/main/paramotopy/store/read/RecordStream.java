package paramotopy.store.read;

import org.jspecify.annotations.Nullable;

/** Records of one type, by ascending index. It holds no file open, and is not thread-safe. */
public interface RecordStream {
  /** The record that {@link #next} will give, or null at the end. */
  @Nullable PointRecord peek();

  /** Takes the next record; null at the end. */
  @Nullable PointRecord next();

  /** Passes over the records below {@code index}, without reading them all. */
  void skipTo(long index);

  /** Takes the record of a point, if there is one. Later calls must ask for later points. */
  default @Nullable PointRecord find(long index) {
    skipTo(index);
    PointRecord found = peek();
    return found != null && found.index() == index ? next() : null;
  }
}
