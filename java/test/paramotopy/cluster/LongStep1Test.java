package paramotopy.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import paramotopy.cluster.Processes.Started;
import paramotopy.store.Disk;
import paramotopy.store.RunFolder;

/** A Step 1 that takes long says how far it is, stops when told to, and goes on from there. */
class LongStep1Test extends ClusterFixture {
  private static final Path FAMILIES = Processes.HOME.resolve("java/test/families");
  private static final Pattern PROGRESS = Pattern.compile("([0-9,]+) paths so far, and ([0-9,]+)");

  /** The roots in the first line of progress that has any, or 0. */
  private static int roots(Started job) throws Exception {
    Matcher line = PROGRESS.matcher(job.output());
    while (line.find()) {
      int roots = Integer.parseInt(line.group(2).replace(",", ""));
      if (roots > 0) {
        return roots;
      }
    }
    return 0;
  }

  private static int stopOnceItHasRoots(Started job) throws Exception {
    job.await(() -> roots(job) > 0);
    job.process().destroy();
    assertTrue(job.expect(75).contains("resume"), job.output());
    return roots(job);
  }

  @Test
  void aResumeKeepsTheRootsThatWereFound() throws Exception {
    RunFolder run = run("run");
    Path input = FAMILIES.resolve("steiner/input");
    List<String> alone = List.of(PARAMOTOPY);
    int before =
        stopOnceItHasRoots(
            processes.start(alone, "solve", input, "--run", run.path(), "--threads", 1));
    assertFalse(run.finished());
    Path findings = run.state().resolve("findings");
    long kept = Files.size(findings);
    assertTrue(kept > 16L * before);
    assertTrue(stopOnceItHasRoots(processes.start(alone, "resume", run.path())) >= before);
    assertTrue(Files.size(findings) >= kept);
  }

  @Test
  void aJobThatWakesToFindItsRunTakenOverChangesNothing() throws Exception {
    RunFolder run = run("run");
    Path input = FAMILIES.resolve("steiner/input");
    Started job =
        processes.start(List.of(PARAMOTOPY), "solve", input, "--run", run.path(), "--threads", 1);
    job.await(() -> roots(job) > 0);
    processes.run("bash", "-c", "kill -STOP " + job.process().pid());
    Disk.delete(run.state().resolve("claim"));
    processes.run("cp", "-r", run.path(), "before");
    processes.run("bash", "-c", "kill -CONT " + job.process().pid());
    assertTrue(job.expect(2).contains("taken over"), job.output());
    processes.run("diff", "-r", "-x", "*owner*", "-x", ".*.new", run.path(), "before");
  }

  @Test
  void ranksFindTheRootsThatOneProcessDoes() throws Exception {
    Path input = FAMILIES.resolve("stewart-gough/input");
    String output = mpirun(3, "step1", input, "--run", "run", "--threads", 1).expect(0);
    assertTrue(output.contains("Step 1: 40 roots"), output);
    Path roots = run("run").step1().resolve(RunFolder.START_FILE);
    assertEquals("40", Files.readAllLines(roots).get(0).strip());
  }
}
