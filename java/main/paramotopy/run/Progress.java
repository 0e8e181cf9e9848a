package paramotopy.run;

import java.io.PrintStream;

/** Shows how far a sweep is: a bar on a terminal, and ever rarer lines in a log. */
final class Progress implements AutoCloseable {
  private static final int BAR_WIDTH = 16;
  private static final double BAR_SECONDS = 0.1;
  private static final double FIRST_LINE_SECONDS = 10;
  private static final double LONGEST_SILENCE_SECONDS = 600;
  private static final double SHORTEST_WINDOW_SECONDS = 10;
  private static final String ERASE_LINE = "\r\033[K";

  private record Mark(double seconds, long done) {}

  private final PrintStream err;
  private final boolean terminal;
  private final String label;
  private final long total;
  private final long before;
  private final long began = System.nanoTime();
  private long done;
  private Mark older;
  private Mark newer;
  private double due;
  private boolean drawn;

  /** Begins with {@code done} of {@code total} points solved earlier. */
  Progress(Context context, String label, long done, long total) {
    this.err = context.err();
    this.terminal = context.terminal();
    this.label = label;
    this.total = total;
    this.before = done;
    this.done = done;
    this.older = new Mark(0, done);
    this.newer = older;
    this.due = terminal ? BAR_SECONDS : FIRST_LINE_SECONDS;
  }

  /** On a terminal, names work whose size is unknown. */
  void announce() {
    if (terminal) {
      err.print(label + " ...");
      err.flush();
      drawn = true;
    }
  }

  void add(long points) {
    done += points;
    double now = seconds();
    if (now - newer.seconds() > Math.max(SHORTEST_WINDOW_SECONDS, now / 8)) {
      older = newer;
      newer = new Mark(now, done);
    }
    if (now < due) {
      return;
    }
    if (terminal) {
      int filled = (int) (BAR_WIDTH * share(done, total));
      String bar = "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] ";
      // A line that wrapped could not be erased, so the terminal is told to cut it off.
      err.print(ERASE_LINE + "\033[?7l" + bar + describe(done, total, rate()) + "\033[?7h");
      drawn = true;
      due = now + BAR_SECONDS;
    } else {
      err.println(label + ": " + describe(done, total, rate()));
      due = now + Math.min(Math.max(FIRST_LINE_SECONDS, now / 4), LONGEST_SILENCE_SECONDS);
    }
    err.flush();
  }

  /** The points done, and with a rate above 0 the time left. */
  static String describe(long done, long total, double rate) {
    String count =
        Words.number(done)
            + " of "
            + Words.count(total, "point")
            + " ("
            + (int) (100 * share(done, total))
            + "%)";
    return rate > 0
        ? count + ", " + Words.rate(rate) + ", " + Words.duration((total - done) / rate) + " left"
        : count;
  }

  private static double share(long done, long total) {
    return done >= total ? 1 : (double) done / (double) total;
  }

  long done() {
    return done;
  }

  /** The points done since this began. */
  long added() {
    return done - before;
  }

  double seconds() {
    return (double) (System.nanoTime() - began) / 1e9;
  }

  /** Points a second of late, since one region of a sweep can be far slower than the next. */
  double rate() {
    return (double) (done - older.done()) / (seconds() - older.seconds());
  }

  @Override
  public void close() {
    if (drawn) {
      err.print(ERASE_LINE);
      err.flush();
    }
  }
}
