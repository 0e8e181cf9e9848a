package paramotopy.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import paramotopy.cluster.Processes.Started;
import paramotopy.store.Owner;
import paramotopy.store.RunFolder;

/** Whatever ends a job, resuming it records every point exactly once. */
class SurvivalTest extends ClusterFixture {
  private static final int KILLS = 20;

  @Test
  void killsAtSeededMomentsLoseAndDuplicateNothing() throws Exception {
    Random random = new Random(20);
    Cube cube = Cube.write(folder.resolve("cube"), 800);
    int kills = 0;
    // A machine quick enough to finish before the last kill gets another run.
    for (int number = 0; kills < KILLS; number++) {
      assertTrue(number < KILLS, "the runs end before they can be killed");
      RunFolder run = run("run" + number);
      while (kills < KILLS && !run.finished()) {
        kills += startAndKill(cube, run, random) ? 1 : 0;
      }
      mpirun(2, "resume", run.path()).expect(0);
      cube.assertEveryPointOnce(run);
    }
  }

  /** Returns whether the kill came before the end of the run. */
  private boolean startAndKill(Cube cube, RunFolder run, Random random) throws Exception {
    int ranks = List.of(1, 1, 2, 2, 3).get(random.nextInt(5));
    int threads = 1 + random.nextInt(2);
    int victim = random.nextInt(ranks + 1);
    boolean begun = Files.exists(run.state().resolve("run"));
    // Some kills fall on Step 1, or on the recovery from the last kill; the others on the sweep.
    boolean early = !begun || random.nextInt(4) == 0;
    int delayMillis = random.nextInt(early ? 60 : 100);

    long before = Cube.solved(run);
    Started job =
        processes.start(
            ranks == 1 ? List.of(PARAMOTOPY) : underMpirun(ranks),
            begun ? List.of("resume", run.path()) : solve(cube, run),
            "--threads",
            threads);
    job.await(
        () ->
            run.finished()
                || (early
                    ? Files.exists(run.state().resolve("run")) && Owner.alive(run).isPresent()
                    : Cube.solved(run) > before));
    Thread.sleep(delayMillis);
    List<ProcessHandle> all = jvms(job.process().toHandle()).toList();
    (victim < all.size() ? List.of(all.get(victim)) : all).forEach(ProcessHandle::destroyForcibly);
    int status = job.status();
    if (!run.finished()) {
      assertNotEquals(0, status, job.output());
      assertFalse(job.output().contains("\tat "), job.output());
    }
    return !run.finished();
  }

  @Test
  void aFullDiskEndsTheJobWithOneMessageAndLosesNothing() throws Exception {
    List<String> ownMounts = List.of("unshare", "--map-root-user", "--mount");
    Files.createDirectory(folder.resolve("disk"));
    assumeTrue(
        processes.start(ownMounts, "mount", "-t", "tmpfs", "disk", "disk").status() == 0,
        "this user cannot mount a small private file system");
    Cube cube = Cube.write(folder.resolve("cube"), 200);
    RunFolder run = run("disk/run");

    String output =
        processes
            .start(
                ownMounts,
                "bash",
                "-c",
                """
                mount -t tmpfs -o size=2m disk disk || exit 99
                "$@"
                status=$?
                cp -a disk/run rescued && exit $status
                """,
                "bash",
                underMpirun(3),
                solve(cube, run))
            .expect(1);
    assertEquals(1, output.lines().filter(line -> line.contains("No space left")).count(), output);
    assertFalse(output.contains("\tat "), output);

    Files.move(folder.resolve("rescued"), run.path());
    assertFalse(run.finished());
    mpirun(2, "resume", run.path()).expect(0);
    cube.assertEveryPointOnce(run);
  }

  @Test
  void aSignalToOneWorkerStopsTheWholeJobCleanly() throws Exception {
    Cube endless = Cube.write(folder.resolve("cube"), 100_000);
    RunFolder run = run("run");
    Started job = mpirun(2, solve(endless, run));
    job.await(() -> Cube.solved(run) > 0);
    followers(run).get(0).destroy();
    assertTrue(job.expect(75).contains("resume"), job.output());
    assertTrue(Owner.alive(run).isEmpty());
  }
}
