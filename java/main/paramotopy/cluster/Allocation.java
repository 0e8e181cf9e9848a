package paramotopy.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a job asks of Slurm. Whatever is null is left to Slurm, but that a job gets one task a node,
 * and whole nodes, unless it says otherwise.
 *
 * @param cpus for each task
 * @param time the limit, in one of Slurm's notations
 */
public record Allocation(
    @Nullable Integer nodes,
    @Nullable Integer tasks,
    @Nullable Integer cpus,
    @Nullable String time,
    @Nullable String partition,
    @Nullable String account) {

  /** Slurm may send its warning a minute early, so a shorter job could be warned at once. */
  private static final Duration SHORTEST = Duration.ofMinutes(3);

  private static final long USUAL_WARNING_SECONDS = 120;
  private static final Pattern TIME =
      Pattern.compile("(?:([0-9]{1,4})-)?([0-9]{1,6})(?::([0-9]{1,2}))?(?::([0-9]{1,2}))?");

  /** Throws {@link IllegalArgumentException}, worded for the user, if Slurm could not grant it. */
  public Allocation {
    requirePositive("--nodes", nodes);
    requirePositive("--tasks", tasks);
    requirePositive("--cpus", cpus);
    requireOneLine("--partition", partition);
    requireOneLine("--account", account);
    if (nodes != null && tasks != null && tasks < nodes) {
      throw new IllegalArgumentException(
          "--tasks counts those of all nodes, so it must be at least --nodes (" + nodes + ").");
    }
    if (time != null && duration(time).compareTo(SHORTEST) < 0) {
      throw new IllegalArgumentException(
          "--time must be at least 3 minutes, to leave time for work and for a clean stop.");
    }
  }

  private static void requirePositive(String option, @Nullable Integer value) {
    if (value != null && value < 1) {
      throw new IllegalArgumentException(option + " must be at least 1, not " + value + ".");
    }
  }

  private static void requireOneLine(String option, @Nullable String value) {
    if (value != null && (value.isBlank() || value.chars().anyMatch(Character::isISOControl))) {
      throw new IllegalArgumentException(option + " must be a name, on one line.");
    }
  }

  /** Reads M, M:S, H:M:S, D-H, D-H:M or D-H:M:S. */
  static Duration duration(String time) {
    Matcher parts = TIME.matcher(time);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "--time takes minutes, HH:MM:SS or DAYS-HH:MM:SS, such as 90, 12:00:00 or 2-00:00:00.");
    }
    long[] numbers = new long[4];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = parts.group(i + 1) == null ? 0 : Long.parseLong(parts.group(i + 1));
    }
    return parts.group(1) == null && parts.group(4) == null
        ? Duration.ofMinutes(numbers[1]).plusSeconds(numbers[2])
        : Duration.ofDays(numbers[0])
            .plusHours(numbers[1])
            .plusMinutes(numbers[2])
            .plusSeconds(numbers[3]);
  }

  /** The options of the script's {@code #SBATCH} lines. */
  List<String> directives() {
    List<String> options = new ArrayList<>();
    if (nodes != null || tasks == null) {
      options.add("--nodes=" + (nodes == null ? 1 : nodes));
    }
    options.add(tasks == null ? "--ntasks-per-node=1" : "--ntasks=" + tasks);
    if (cpus != null) {
      options.add("--cpus-per-task=" + cpus);
    } else if (tasks == null) {
      options.add("--exclusive");
    }
    if (time != null) {
      options.add("--time=" + time);
    }
    if (partition != null) {
      options.add("--partition=" + quote(partition));
    }
    if (account != null) {
      options.add("--account=" + quote(account));
    }
    options.add("--signal=B:USR1@" + warningSeconds());
    return options;
  }

  private long warningSeconds() {
    return time == null
        ? USUAL_WARNING_SECONDS
        : Math.max(60, Math.min(300, duration(time).toSeconds() / 20));
  }

  /** Quotes for sbatch, which reads these lines by rules of its own and expands nothing. */
  static String quote(String text) {
    return text.matches("[\\w.,+@:/-]+") ? text : '"' + text.replaceAll("[\\\\\"]", "\\\\$0") + '"';
  }
}
