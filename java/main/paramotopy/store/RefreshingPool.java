package paramotopy.store;

import java.nio.file.Path;
import java.util.List;
import paramotopy.solve.Dealer;
import paramotopy.solve.Job;
import paramotopy.solve.Resources;
import paramotopy.solve.Timing;
import paramotopy.solve.WorkerPool;

/**
 * A pool whose processes look the run folder up afresh before each job. If a folder has been moved
 * aside and another given its name, an NFS client goes on using the old one for up to a minute.
 */
public final class RefreshingPool implements WorkerPool {
  private final WorkerPool pool;
  private final String run;

  private RefreshingPool(WorkerPool pool, RunFolder folder) {
    this.pool = pool;
    this.run = folder.path().toAbsolutePath().toString();
  }

  /** A pool of one process is given back as it is, since the {@link RunLock} has seen to that. */
  public static WorkerPool around(WorkerPool pool, RunFolder folder) {
    return pool.threads().size() > 1 ? new RefreshingPool(pool, folder) : pool;
  }

  @Override
  public int size() {
    return pool.size();
  }

  @Override
  public List<Integer> threads() {
    return pool.threads();
  }

  @Override
  public Resources resources() {
    return pool.resources();
  }

  @Override
  public void run(Job job, Dealer dealer) {
    pool.run(new Afresh(run, job), dealer);
  }

  @Override
  public List<Timing> timings() {
    return pool.timings();
  }

  @Override
  public void close() {
    pool.close();
  }

  /** What the ranks are sent: a job, and the folder to look up before it. */
  public static final class Afresh implements Job {
    private static final long serialVersionUID = 1;

    private final String run;
    private final Job job;
    private transient boolean refreshed;

    Afresh(String run, Job job) {
      this.run = run;
      this.job = job;
    }

    public Job job() {
      return job;
    }

    @Override
    public Worker open(int worker, Resources resources) {
      synchronized (this) {
        if (!refreshed) {
          new RunFolder(Path.of(run)).refresh();
          refreshed = true;
        }
      }
      return job.open(worker, resources);
    }
  }
}
