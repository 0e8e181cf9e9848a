package paramotopy.store.read;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Several streams as one. Where they share a point, the record of the last stream stands. */
final class MergedRecords implements RecordStream {
  private record Head(PointRecord record, int rank, RecordStream stream) {}

  private final PriorityQueue<Head> heads =
      new PriorityQueue<>(
          Comparator.<Head>comparingLong(head -> head.record().index())
              .thenComparingInt(head -> -head.rank()));

  MergedRecords(List<? extends RecordStream> streams) {
    for (int rank = 0; rank < streams.size(); rank++) {
      enqueue(streams.get(rank), rank);
    }
  }

  @Override
  public @Nullable PointRecord peek() {
    Head first = heads.peek();
    return first == null ? null : first.record();
  }

  @Override
  public @Nullable PointRecord next() {
    PointRecord taken = peek();
    if (taken != null) {
      skipTo(taken.index() + 1);
    }
    return taken;
  }

  @Override
  public void skipTo(long index) {
    while (!heads.isEmpty() && heads.element().record().index() < index) {
      Head behind = heads.remove();
      behind.stream().skipTo(index);
      enqueue(behind.stream(), behind.rank());
    }
  }

  private void enqueue(RecordStream stream, int rank) {
    PointRecord first = stream.peek();
    if (first != null) {
      heads.add(new Head(first, rank, stream));
    }
  }
}
