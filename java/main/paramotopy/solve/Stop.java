package paramotopy.solve;

import java.util.concurrent.atomic.AtomicInteger;

/** A request to finish the batches in hand and take no more. Thread-safe. */
public final class Stop {
  private final AtomicInteger watchers = new AtomicInteger();
  private volatile boolean requested;

  public void request() {
    requested = true;
  }

  public boolean requested() {
    return requested;
  }

  /** Whether any work would notice a request. If none would, a signal ends the process at once. */
  public boolean watched() {
    return watchers.get() > 0;
  }

  /** Declares that requests are noticed, until {@link #unwatch}. */
  public void watch() {
    watchers.incrementAndGet();
  }

  public void unwatch() {
    watchers.decrementAndGet();
  }
}
