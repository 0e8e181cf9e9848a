package paramotopy.store;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * {@code state/owner}: the process that holds a run, and how far it is. It is rewritten every
 * second, and left behind only by a kill.
 *
 * @param job the Slurm job, or empty
 * @param beat when this was written, in Unix milliseconds
 * @param done the points solved so far; -1 outside Step 2
 * @param rate points a second
 * @param idle the seconds since {@code done} last grew
 */
public record Owner(
    String host, long pid, String job, long beat, long done, double rate, long idle) {
  /** How long a heartbeat may stand still in a process that is at work. */
  static final int SILENCE_SECONDS = 4;

  /** After this long, a process of the same number is likely to be another. */
  private static final long FORGOTTEN_MILLIS = 120_000;

  /** The process that is working on the run. Takes some seconds if it is on another machine. */
  public static Optional<Owner> alive(RunFolder folder) {
    Optional<Owner> owner = read(folder);
    if (owner.filter(Owner::isElsewhere).isPresent()) {
      return next(folder, SILENCE_SECONDS);
    }
    return owner.filter(Owner::recent).filter(Owner::mayBeAlive);
  }

  /**
   * The next heartbeat, if one comes. Its time says nothing, as that is another machine's. Returns
   * early if the holder gives the run up.
   */
  static Optional<Owner> next(RunFolder folder, int seconds) {
    Optional<Owner> last = read(folder);
    return Polling.await(() -> !read(folder).equals(last), seconds)
        ? read(folder)
        : Optional.empty();
  }

  boolean isElsewhere() {
    return !host.equals(thisHost());
  }

  boolean mayBeAlive() {
    return mayBeAlive(host, pid);
  }

  /** Only a process of this machine can be known to have ended. */
  static boolean mayBeAlive(String host, long pid) {
    return !host.equals(thisHost()) || ProcessHandle.of(pid).isPresent();
  }

  static Optional<Owner> read(RunFolder folder) {
    try {
      Map<String, String> fields = PropertiesFile.read(file(folder));
      return Optional.of(
          new Owner(
              fields.getOrDefault("host", ""),
              Long.parseLong(fields.getOrDefault("pid", "")),
              fields.getOrDefault("job", ""),
              Long.parseLong(fields.getOrDefault("beat", "")),
              Long.parseLong(fields.getOrDefault("done", "")),
              Double.parseDouble(fields.getOrDefault("rate", "")),
              Long.parseLong(fields.getOrDefault("idle", "0"))));
    } catch (NumberFormatException | UncheckedIOException | RefusedException absent) {
      return Optional.empty();
    }
  }

  static Path file(RunFolder folder) {
    return folder.state().resolve("owner");
  }

  /** Asks the kernel, since a look-up by name can hang on a compute node. */
  static String thisHost() {
    Path name = Path.of("/proc/sys/kernel/hostname");
    return Files.isReadable(name) ? Disk.readText(name).strip() : "localhost";
  }

  private boolean recent() {
    return System.currentTimeMillis() - beat < FORGOTTEN_MILLIS;
  }

  void write(RunFolder folder) {
    Disk.writeUnforced(
        file(folder),
        PropertiesFile.text(
            Map.of(
                "host",
                host,
                "pid",
                Long.toString(pid),
                "job",
                job,
                "beat",
                Long.toString(beat),
                "done",
                Long.toString(done),
                "rate",
                Double.toString(rate),
                "idle",
                Long.toString(idle))));
  }

  /** Such as "process 12 on node3, in Slurm job 77". */
  public String description() {
    return "process " + pid + " on " + host + (job.isEmpty() ? "" : ", in Slurm job " + job);
  }
}
