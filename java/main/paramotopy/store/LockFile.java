package paramotopy.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.IOUtils;

/** {@code state/lock}, open, and the operating system's lock on it. */
final class LockFile implements AutoCloseable {
  /** Closing any channel to a file drops the process's lock on it, so none is opened twice. */
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  private final Path file;
  private FileChannel channel;
  private boolean held;

  private LockFile(Path file) throws IOException {
    this.file = file;
    this.channel = FileChannel.open(file, CREATE, WRITE);
  }

  /** Empty if this process has it open already. */
  static Optional<LockFile> open(RunFolder folder) {
    Path file = folder.state().resolve("lock");
    try {
      file = folder.state().toRealPath().resolve("lock");
      return OPEN.add(file) ? Optional.of(new LockFile(file)) : Optional.empty();
    } catch (IOException e) {
      OPEN.remove(file);
      throw Disk.failure("write", file, e);
    }
  }

  /** Whether the lock is now ours, or the file system has no locks. */
  boolean tryLock() {
    try {
      held = held || channel.tryLock() != null;
    } catch (IOException unsupported) {
      held = true;
    }
    return held;
  }

  /** Leaves the lock of a lost machine with the old file, and locks a new one. */
  void replace() {
    IOUtils.closeQuietly(channel);
    Disk.delete(file);
    try {
      channel = FileChannel.open(file, CREATE, WRITE);
    } catch (IOException e) {
      throw Disk.failure("write", file, e);
    }
    // A newcomer that is quicker will find our claim, and give way.
    tryLock();
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(channel);
    OPEN.remove(file);
  }
}
