package paramotopy.cluster;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paramotopy.solve.Dealer;
import paramotopy.solve.Timing;

/**
 * One order, from its broadcast until every rank has carried it out. After a failure anywhere no
 * more tasks are dealt, and only the first failure is told. Thread-safe.
 */
final class Round implements Dealer {
  /** How long the tasks in hand may hold up a job that has failed. */
  private static final long GRACE_SECONDS = 15;

  private final @Nullable Dealer dealer;
  private final Consumer<String> abort;
  private final List<CompletableFuture<Timing>> ranks;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  /** Takes no dealer for an order that has no tasks. */
  Round(int ranks, @Nullable Dealer dealer, Consumer<String> abort) {
    this.ranks = Stream.generate(CompletableFuture<Timing>::new).limit(ranks).toList();
    this.dealer = dealer;
    this.abort = abort;
  }

  @Override
  public byte @Nullable [] next(int worker) {
    try {
      return dealer == null || failure.get() != null ? null : dealer.next(worker);
    } catch (RuntimeException | Error e) {
      fail(e);
      return null;
    }
  }

  @Override
  public void done(int worker, byte[] report) {
    try {
      Objects.requireNonNull(dealer).done(worker, report);
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  void fail(Throwable thrown) {
    if (failure.compareAndSet(null, thrown)) {
      CompletableFuture.delayedExecutor(GRACE_SECONDS, TimeUnit.SECONDS)
          .execute(
              () -> {
                if (!ranks.stream().allMatch(CompletableFuture::isDone)) {
                  abort.accept(describe(thrown));
                }
              });
    }
  }

  void ended(int rank, Timing timing) {
    ranks.get(rank).complete(timing);
  }

  /** Does the head's own part, waits for the others, and gives the timing of each. */
  List<Timing> finish(Runnable ownPart, Timing ownTiming) {
    try {
      ownPart.run();
    } catch (RuntimeException | Error e) {
      fail(e);
    }
    ended(Wire.HEAD, ownTiming);
    List<Timing> timings = ranks.stream().map(CompletableFuture::join).toList();
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw (RuntimeException) thrown;
    }
    return timings;
  }

  /** Our own exceptions are worded for the user. Any other is a defect, so its place is given. */
  static String describe(Throwable failure) {
    boolean worded =
        failure instanceof UncheckedIOException
            || failure.getClass().getName().startsWith("paramotopy.");
    StackTraceElement[] trace = failure.getStackTrace();
    return worded
        ? String.valueOf(failure.getMessage())
        : failure + (trace.length > 0 ? ", at " + trace[0] : "");
  }
}
