package paramotopy.store;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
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
  private boolean closed;

  private RunLock(RunFolder folder, LockFile file, Claim claim, String job) {
    this.folder = folder;
    this.file = file;
    this.claim = claim;
    this.lease = new Lease(claim);
    this.job = job;
  }

  /**
   * Locks a run folder.
   *
   * @param job this process's Slurm job, or empty
   * @throws RefusedException if a live process has it
   */
  public static RunLock acquire(RunFolder folder, String job) {
    Disk.createFolder(folder.state());
    LockFile file = LockFile.open(folder).orElseThrow(() -> busy(folder));
    try {
      return claim(folder, file, job);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private static RunLock claim(RunFolder folder, LockFile file, String job) {
    boolean locked = Polling.await(file::tryLock, DYING_SECONDS);
    Optional<Claim> earlier = Claim.on(folder);
    if (locked ? stillBeats(folder, earlier) : !isLost(folder, earlier)) {
      throw busy(folder);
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
    lock.beat();
    Thread heart = new Thread(lock::beatRegularly, "heartbeat");
    heart.setDaemon(true);
    heart.start();
    // This machine may have looked at the run while another still worked on it.
    List.of(folder.path(), folder.state(), folder.step1(), folder.step2()).forEach(Disk::refresh);
    return lock;
  }

  private static boolean stillBeats(RunFolder folder, Optional<Claim> claim) {
    return (claim.filter(Claim::mayBeAlive).isPresent()
            || Owner.read(folder).filter(Owner::mayBeAlive).isPresent())
        && Owner.next(folder, Owner.SILENCE_SECONDS).isPresent();
  }

  /** Whether the lock's holder is another machine, and has fallen silent. */
  private static boolean isLost(RunFolder folder, Optional<Claim> claim) {
    return (claim.filter(Claim::isElsewhere).isPresent()
            || Owner.read(folder).filter(Owner::isElsewhere).isPresent())
        && Owner.next(folder, LOST_SECONDS).isEmpty();
  }

  private static RefusedException busy(RunFolder folder) {
    return new RefusedException(
        folder.path()
            + " is in use by "
            + Owner.read(folder).map(Owner::description).orElse("another process")
            + ".\nIf several copies were started at once, they were started without MPI and"
            + " cannot share the work: use mpirun, or srun with --mpi.");
  }

  /** Leave to write, for so many processes of this job. */
  Lease lease(int processes) {
    if (processes > 1) {
      claim.share();
    }
    return lease;
  }

  /** To be called just before a write; refuses if another process has taken the run over. */
  public void require() {
    lease.require();
  }

  /** Tells {@code status} how far Step 2 is, at the next heartbeat. */
  public void report(long points, double pointsPerSecond) {
    done = points;
    rate = pointsPerSecond;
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
      if (claim.stands()) {
        long pid = ProcessHandle.current().pid();
        new Owner(host, pid, job, System.currentTimeMillis(), done, rate).write(folder);
      }
    } catch (UncheckedIOException e) {
      // If the disk is full, the run's own writes will say so.
    }
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      notifyAll();
      try {
        if (claim.stands()) {
          FileUtils.deleteQuietly(Owner.file(folder).toFile());
        }
      } catch (UncheckedIOException e) {
        // What is left behind is what a kill leaves.
      }
      claim.withdraw();
      file.close();
    }
  }
}
