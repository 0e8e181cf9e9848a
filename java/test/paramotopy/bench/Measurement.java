package paramotopy.bench;

import java.util.List;
import paramotopy.bench.Command.Time;

/**
 * One line of the table.
 *
 * @param seconds the part of {@code time} that is charged to the points
 * @param verdict what the checks found
 * @param wrong whether they found one of our answers wrong
 */
record Measurement(long points, Time time, double seconds, String verdict, boolean wrong) {
  /** A whole command of ours. */
  static Measurement of(long points, Time time, List<String> faults) {
    String verdict = faults.isEmpty() ? "ok" : "WRONG: " + String.join("; ", faults);
    return new Measurement(points, time, time.wall(), verdict, !faults.isEmpty());
  }

  double microseconds() {
    return 1e6 * seconds / points;
  }
}
