package paramotopy.store.read;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import paramotopy.engine.SavedType;

/**
 * Finds the records of points in ascending order, opening a type's files only if it is asked for.
 */
final class RecordCursor {
  private final RunRecords records;
  private final Resolves resolves;
  private final Map<SavedType, RecordStream> streams = new EnumMap<>(SavedType.class);
  private Resolves.@Nullable Entry resolved;

  RecordCursor(Part part) {
    this.records = part.records();
    this.resolves = Resolves.read(part.folder().path());
    this.resolved = resolves.next();
  }

  /** A point that a failure pass resolved has that pass's records alone; the others are stale. */
  @Nullable PointRecord find(SavedType type, long index) {
    while (resolved != null && resolved.index() < index) {
      resolved = resolves.next();
    }
    if (resolved != null && resolved.index() == index && !resolved.records().isEmpty()) {
      return resolved.records().get(type);
    }
    RecordStream stream = streams.computeIfAbsent(type, records::asWritten);
    stream.skipTo(index);
    PointRecord found = stream.peek();
    return found != null && found.index() == index ? found : null;
  }
}
