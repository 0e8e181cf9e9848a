package paramotopy.store;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Leave to write, which a process renews by seeing that its job's {@link Claim} stands. Whoever
 * takes a claim over waits for the leases to run out, so a worker that has outlived its head, or
 * been cut off from it, stops before its files are cut back. No two clocks are compared.
 */
final class Lease implements Serializable {
  static final long NANOS = 500_000_000;

  private static final long serialVersionUID = 1;

  private final Claim claim;
  private transient @Nullable Long renewed;

  Lease(Claim claim) {
    this.claim = claim;
  }

  /** To be called just before a write. Thread-safe. */
  synchronized void require() {
    if (renewed == null || System.nanoTime() - renewed > NANOS) {
      renew();
    }
  }

  /**
   * The same, but it always looks. A file that was opened before this is older than any takeover,
   * which will {@linkplain Recovery replace it}. Thread-safe.
   */
  synchronized void renew() {
    long now = System.nanoTime();
    if (!claim.stands()) {
      throw new RefusedException(
          "Another process has taken over the run, or it was moved: " + claim.file() + " is gone.");
    }
    renewed = now;
  }
}
