package paramotopy.cluster;

import java.io.PrintStream;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import paramotopy.solve.Crew;
import paramotopy.solve.Stop;
import paramotopy.solve.Threads;

/** Runs a command alone, or as head and workers if mpirun or srun started this process. */
public final class Cluster {
  static final int FAULT = 1;

  /** How long a rank that cannot load MPI leaves the first rank to say so. */
  private static final long DEFERENCE_SECONDS = 20;

  private Cluster() {}

  /**
   * Runs the command, or serves the rank that does, and gives this process's exit status. Only the
   * head's is ever non-zero after an orderly end, so it becomes the launcher's.
   *
   * @param stop on any rank, a request reaches the head's
   * @param command takes the source of its crews, and gives the exit status
   */
  public static int run(
      Map<String, String> environment,
      PrintStream err,
      Stop stop,
      ToIntFunction<Crew.Factory> command) {
    Launch launch = new Launch(environment);
    Consumer<String> say = message -> err.println("paramotopy: " + message);
    if (!launch.isRank()) {
      if (launch.isFirst()) {
        launch.mistake().ifPresent(say);
      }
      return command.applyAsInt(threads -> new Threads(threads > 0 ? threads : cpus(launch)));
    }
    if (!launch.isFirst()) {
      stop.watch(); // Only the head decides when the job ends.
    }
    Post post;
    try {
      post = Post.open(() -> Bindings.connect(environment), say);
    } catch (ClusterException e) {
      deferToFirst(launch);
      say.accept(Round.describe(e));
      return FAULT;
    }
    return run(post, Placement.here(launch), stop, say, command);
  }

  static int run(
      Post post,
      Placement placement,
      Stop stop,
      Consumer<String> notices,
      ToIntFunction<Crew.Factory> command) {
    if (post.rank() != Wire.HEAD) {
      Follower follower = new Follower(post, stop);
      post.listen(follower);
      follower.serve(placement);
      post.close();
      return 0;
    }
    Head head = new Head(post, placement, stop, notices);
    post.listen(head);
    try {
      return command.applyAsInt(head);
    } finally {
      head.dismiss();
      post.close();
    }
  }

  private static int cpus(Launch launch) {
    int usable = Runtime.getRuntime().availableProcessors();
    return Math.min(usable, launch.grantedCpus().orElse(usable));
  }

  /** Where every rank has the same trouble, the first one's exit ends the others in their sleep. */
  private static void deferToFirst(Launch launch) {
    try {
      TimeUnit.SECONDS.sleep(launch.isFirst() ? 0 : DEFERENCE_SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
