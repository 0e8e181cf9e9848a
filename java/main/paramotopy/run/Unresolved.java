package paramotopy.run;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import paramotopy.store.Counts;
import paramotopy.store.Disk;
import paramotopy.store.RunFolder;

/** The points of a run that have failed paths. */
final class Unresolved {
  private Unresolved() {}

  /** Rewrites {@code state/unresolved}, and gives the number of its lines. */
  static long list(RunFolder folder) {
    Optional<Counts> counts = Counts.of(folder);
    long unresolved = counts.map(all -> Tally.of(all).unresolved()).orElse(0L);
    if (unresolved == 0) {
      Disk.delete(folder.unresolved());
    } else {
      Disk.commit(folder.unresolved(), out -> write(counts.orElseThrow(), out, folder));
    }
    return unresolved;
  }

  private static void write(Counts counts, OutputStream out, RunFolder folder) {
    counts.scan(
        0,
        Long.MAX_VALUE,
        (first, count, outcome) -> {
          try {
            for (long index = first; outcome.failed() > 0 && index < first + count; index++) {
              out.write((index + "\n").getBytes(US_ASCII));
            }
          } catch (IOException e) {
            throw Disk.failure("write", folder.unresolved(), e);
          }
        });
  }

  /** The indices of the first few. */
  static List<Long> first(Counts counts, int most) {
    List<Long> found = new ArrayList<>();
    counts.scan(
        0,
        Long.MAX_VALUE,
        (first, count, outcome) -> {
          for (long i = 0; outcome.failed() > 0 && i < count && found.size() < most; i++) {
            found.add(first + i);
          }
        });
    return found;
  }
}
