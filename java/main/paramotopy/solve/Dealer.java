package paramotopy.solve;

import org.jspecify.annotations.Nullable;

/**
 * Hands out the tasks of a {@link Job} on demand. It lives on the head, is thread-safe and never
 * waits for a worker. A worker may hold several tasks, and does all of them, in the order dealt.
 */
public interface Dealer {
  /** Gives a worker another task; null once there is nothing more for anyone. */
  byte @Nullable [] next(int worker);

  /** Takes the report of a worker's task. */
  void done(int worker, byte[] report);

  /** Hears that the thread which waits for the job was interrupted. Waiting hides its flag. */
  default void interrupted() {}
}
