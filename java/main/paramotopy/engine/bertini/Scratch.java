package paramotopy.engine.bertini;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import paramotopy.engine.UnsolvableException;

/**
 * A folder that only this user can enter, holding a folder for each worker. It goes when it is
 * closed or the process ends. A lock marks it as in use; the system drops that lock however the
 * process dies, which is how a later run knows what to sweep up.
 */
public final class Scratch implements AutoCloseable {
  private static final Path DEFAULT = Path.of("/dev/shm");
  private static final long ROOM = 16L << 20;
  private static final String LOCK = "lock";
  // The host is in the name because a lock on a shared disk may hold on one host only.
  private static final String PREFIX = "paramotopy-bertini-" + host() + "-";
  private static final Map<Path, Scratch> LIVE = new ConcurrentHashMap<>();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> LIVE.values().forEach(Scratch::close)));
  }

  private final Path folder;
  private final FileChannel lock;
  private final Optional<String> notice;
  private final AtomicInteger workers = new AtomicInteger();

  private Scratch(Path folder, Optional<String> notice) throws IOException {
    this.folder = folder;
    this.notice = notice;
    Path unlocked = folder.resolve(LOCK + ".new");
    this.lock = FileChannel.open(unlocked, CREATE_NEW, WRITE);
    // It gets its name only once it is held, or another run might take us for dead.
    if (tryLock(lock)) {
      Files.move(unlocked, folder.resolve(LOCK));
    }
  }

  /**
   * Makes a scratch folder in {@code wanted}, by default /dev/shm, or else in the temp folder.
   *
   * @throws UnsolvableException if neither will do
   */
  public static Scratch open(@Nullable Path wanted, Map<String, String> environment) {
    String temp = environment.getOrDefault("TMPDIR", "");
    return open(
        wanted == null ? DEFAULT : wanted,
        Path.of(temp.isEmpty() ? System.getProperty("java.io.tmpdir") : temp),
        ROOM);
  }

  static synchronized Scratch open(Path wanted, Path fallback, long room) {
    List<String> faults = new ArrayList<>();
    for (Path place : List.of(wanted, fallback)) {
      if (!Files.isDirectory(place)) {
        faults.add(place + " is missing");
        continue;
      }
      try {
        Path folder = Files.createTempDirectory(place.toRealPath(), PREFIX);
        sweepBeside(folder);
        if (Files.getFileStore(folder).getUsableSpace() < room) {
          Files.delete(folder);
          faults.add(place + " is full");
          continue;
        }
        Optional<String> notice =
            faults.stream()
                .findFirst()
                .map(fault -> fault + ", so Bertini's scratch files go to " + place + ".");
        Scratch scratch = new Scratch(folder, notice);
        LIVE.put(folder, scratch);
        return scratch;
      } catch (IOException e) {
        faults.add(place + " is full or cannot be written");
      }
    }
    throw new UnsolvableException(
        "There is no place for Bertini's scratch files: "
            + String.join(", and ", faults)
            + ". Name one with --scratch.");
  }

  public Path folder() {
    return folder;
  }

  /** Why the folder is not where it was wanted, if it is not. */
  public Optional<String> notice() {
    return notice;
  }

  /** A new, empty folder for one worker. */
  Path newWorkerFolder() {
    try {
      return Files.createDirectory(folder.resolve("work" + workers.incrementAndGet()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public synchronized void close() {
    remove(folder);
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      LIVE.remove(folder);
    }
  }

  /** Removes the folders of this user's dead runs. */
  private static void sweepBeside(Path mine) throws IOException {
    try (DirectoryStream<Path> all = Files.newDirectoryStream(mine.resolve(".."), PREFIX + "*")) {
      for (Path found : all) {
        Path other = found.normalize();
        // Closing a second channel to a lock of our own would release it.
        if (!LIVE.containsKey(other) && isAbandoned(other, mine)) {
          remove(other);
        }
      }
    }
  }

  private static boolean isAbandoned(Path other, Path mine) {
    try {
      if (!Files.isDirectory(other, NOFOLLOW_LINKS)
          || !Files.getOwner(other, NOFOLLOW_LINKS).equals(Files.getOwner(mine))) {
        return false;
      }
      try (FileChannel channel = FileChannel.open(other.resolve(LOCK), WRITE, NOFOLLOW_LINKS)) {
        return tryLock(channel);
      }
    } catch (IOException notLockedYetOrGone) {
      return false;
    }
  }

  private static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException fileSystemHasNoLocks) {
      return false;
    }
  }

  private static void remove(Path folder) {
    // On a signal, a worker that is still parsing can add a file behind our back.
    for (int attempt = 0; attempt < 10 && Files.exists(folder); attempt++) {
      FileUtils.deleteQuietly(folder.toFile());
    }
  }

  private static String host() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/hostname")).replaceAll("[^\\w.]", "");
    } catch (IOException e) {
      return "host";
    }
  }
}
