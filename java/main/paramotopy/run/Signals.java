package paramotopy.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import paramotopy.solve.Stop;
import sun.misc.Signal;

/** The process's signals and terminal. */
@SuppressWarnings("SunApi") // The JDK exports this class for want of another way to catch signals.
final class Signals {
  /** The shell's convention: a process ended by signal n exits with this plus n. */
  private static final int KILLED = 128;

  /** Launchers pass one Ctrl-C on more than once; a person takes longer to press it again. */
  private static final long INSISTENCE_NANOS = 500_000_000;

  private final Stop stop = new Stop();
  private long firstRequest;

  private Signals() {}

  /** Makes SIGTERM, SIGINT and SIGUSR1 request a stop while a run is watching for one. */
  static Stop install() {
    Signals signals = new Signals();
    for (String name : List.of("TERM", "INT", "USR1")) {
      try {
        Signal.handle(new Signal(name), signals::handle);
      } catch (IllegalArgumentException reserved) {
        // Under -Xrs the JVM keeps its signals. A killed run is resumable too.
      }
    }
    return signals.stop;
  }

  private synchronized void handle(Signal signal) {
    if (!stop.requested()) {
      firstRequest = System.nanoTime();
    }
    boolean insists =
        signal.getName().equals("INT") && System.nanoTime() - firstRequest > INSISTENCE_NANOS;
    if (insists || !stop.watched()) {
      System.exit(KILLED + signal.getNumber());
    }
    stop.request();
  }

  static boolean errorsGoToTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return (device.startsWith("/dev/pts/") || device.startsWith("/dev/tty"))
          && !"dumb".equals(System.getenv("TERM"));
    } catch (IOException noProc) {
      return false;
    }
  }
}
