package paramotopy.store;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waiting for what another process does to a file. */
final class Polling {
  private static final int A_SECOND = 20;

  private Polling() {}

  /**
   * Whether the condition comes true. Only the pauses count towards the time, as a file server that
   * holds up the question holds up the other process too.
   */
  static boolean await(BooleanSupplier condition, int seconds) {
    for (int left = seconds * A_SECOND; !condition.getAsBoolean(); left--) {
      if (left == 0) {
        return false;
      }
      LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1) / A_SECOND);
    }
    return true;
  }
}
