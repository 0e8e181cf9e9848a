package paramotopy.store;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;

/**
 * The right to change a run folder. It is a lock of the operating system's, so it dies with its
 * process. Some cluster file systems have no such locks, keep them to one machine, or keep those of
 * a machine that has died. There the heartbeat in {@link Owner} tells a live job from a dead one,
 * and the {@link Claim} decides among newcomers.
 */
public final class RunLock implements AutoCloseable {
  private static final long BEAT_MILLIS = 1000;
  private static final int DYING_SECONDS = 1;

  /** How long another machine must be silent to lose a run whose lock it holds. */
  private static final int LOST_SECONDS = 20;

  private final RunFolder folder;
  private final LockFile file;
  private final Claim claim;
  private final Lease lease;
  private final String host = Owner.thisHost();
  private final String job;
  private volatile long done = -1;
  private volatile double rate;
  private volatile long reported = System.nanoTime();
  private boolean closed;

  private RunLock(RunFolder folder, LockFile file, Claim claim, String job) {
    this.folder = folder;
    this.file = file;
    this.claim = claim;
    this.lease = new Lease(claim);
    this.job = job;
  }

  static RunLock acquire(RunFolder folder, String job) {
    return acquire(folder, job, notice -> {});
  }

  /**
   * Locks a run folder.
   *
   * @param job this process's Slurm job, or empty
   * @param notices told why this takes some seconds, if it does
   * @throws RefusedException if a live process has it
   */
  public static RunLock acquire(RunFolder folder, String job, Consumer<String> notices) {
    Disk.createFolder(folder.state());
    LockFile file = LockFile.open(folder).orElseThrow(() -> busy(folder));
    try {
      return claim(folder, file, job, notices);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private static RunLock claim(
      RunFolder folder, LockFile file, String job, Consumer<String> notices) {
    boolean locked = Polling.await(file::tryLock, DYING_SECONDS);
    Optional<Claim> earlier = Claim.on(folder);
    Optional<Owner> owner = Owner.read(folder);
    boolean elsewhere =
        earlier.filter(Claim::isElsewhere).isPresent()
            || owner.filter(Owner::isElsewhere).isPresent();
    if (!locked && !elsewhere) {
      throw busy(folder);
    }
    if (earlier.filter(Claim::mayBeAlive).isPresent()
        || owner.filter(Owner::mayBeAlive).isPresent()) {
      int seconds = locked ? Owner.SILENCE_SECONDS : LOST_SECONDS;
      String holder = owner.map(Owner::description).orElse("another process");
      notices.accept("Watching for up to " + seconds + " s for signs of life from " + holder + ".");
      if (Owner.next(folder, seconds).isPresent()) {
        throw busy(folder);
      }
    }
    boolean leased = earlier.filter(Claim::mayBeInUse).isPresent();
    earlier.ifPresent(Claim::withdraw);
    Claim claim = Claim.take(folder).orElseThrow(() -> busy(folder));
    if (!file.tryLock()) {
      file.replace();
    }
    long taken = System.nanoTime();
    while (leased && System.nanoTime() - taken < 2 * Lease.NANOS) {
      LockSupport.parkNanos(Lease.NANOS / 4);
    }
    RunLock lock = new RunLock(folder, file, claim, job);
    Fence.raise(folder, lock.lease);
    lock.beat();
    Thread heart = new Thread(lock::beatRegularly, "heartbeat");
    heart.setDaemon(true);
    heart.start();
    // This machine may have looked at the run while another still worked on it.
    folder.refresh();
    return lock;
  }

  private static RefusedException busy(RunFolder folder) {
    return new RefusedException(
        folder.path()
            + " is in use by "
            + Owner.read(folder).map(Owner::description).orElse("another process")
            + ". Wait for that, or stop it.\nCopies that are started without MPI cannot share a"
            + " run; those of mpirun, or of srun with --mpi, do.");
  }

  /** Leave to write, for so many processes of this job. */
  Lease lease(int processes) {
    if (processes > 1) {
      claim.share();
    }
    return lease;
  }

  /**
   * For writes that do not go through {@link Disk}; refuses if another process has taken the run
   * over.
   */
  public void require() {
    lease.require();
  }

  /** Tells {@code status} how far Step 2 is, at the next heartbeat. */
  public void report(long points, double pointsPerSecond) {
    done = points;
    rate = pointsPerSecond;
    reported = System.nanoTime();
  }

  private synchronized void beatRegularly() {
    try {
      while (!closed) {
        wait(BEAT_MILLIS);
        if (!closed) {
          beat();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void beat() {
    try {
      long pid = ProcessHandle.current().pid();
      long idle = Duration.ofNanos(System.nanoTime() - reported).toSeconds();
      new Owner(host, pid, job, System.currentTimeMillis(), done, rate, idle).write(folder);
    } catch (UncheckedIOException | RefusedException e) {
      // If the disk is full or the run is lost, the run's own writes will say so.
    }
  }

  /** False if another process has taken the run over, or that cannot be told. */
  public boolean isHeld() {
    try {
      return claim.stands();
    } catch (UncheckedIOException e) {
      return false;
    }
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      notifyAll();
      if (isHeld()) {
        FileUtils.deleteQuietly(Owner.file(folder).toFile());
      }
      Fence.lower(folder);
      claim.withdraw();
      file.close();
    }
  }
}
