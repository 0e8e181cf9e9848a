package paramotopy.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps this process from changing a run that it has locked, once another has taken it over: a job
 * that was suspended or cut off does not know that it was. {@link Disk} asks before each change.
 */
final class Fence {
  private static final Map<Path, Lease> LEASES = new ConcurrentHashMap<>();

  private Fence() {}

  static void raise(RunFolder folder, Lease lease) {
    LEASES.put(key(folder.path()), lease);
  }

  static void lower(RunFolder folder) {
    LEASES.remove(key(folder.path()));
  }

  /** Refuses if the path lies in a run that is no longer ours. */
  static void check(Path path) {
    Path whole = key(path);
    LEASES.forEach(
        (run, lease) -> {
          if (whole.startsWith(run)) {
            lease.renew();
          }
        });
  }

  private static Path key(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
