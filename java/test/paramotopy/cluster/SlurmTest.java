package paramotopy.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paramotopy.cluster.Processes.Started;
import paramotopy.store.Disk;
import paramotopy.store.Owner;
import paramotopy.store.RunFolder;

/** Jobs under a real Slurm, which {@code ci/slurm} runs on loopback. */
class SlurmTest extends ClusterFixture {
  @TempDir static Path site;
  private static Started slurm;

  @BeforeAll
  static void startSlurm() throws Exception {
    slurm = startSite("ci/slurm", site);
  }

  @AfterAll
  static void stopSlurm() throws Exception {
    if (slurm != null) {
      slurm.process().getOutputStream().close();
      slurm.status();
    }
  }

  @BeforeEach
  void useSlurm() {
    processes.environment.put("PATH", Processes.HOME + "/bin:" + System.getenv("PATH"));
    processes.environment.put("SLURM_CONF", site.resolve("slurm.conf").toString());
  }

  private String field(String job, String name) throws Exception {
    Matcher value =
        Pattern.compile("\\b" + name + "=(.*?)( \\S+=|\\s*$)", Pattern.MULTILINE)
            .matcher(processes.run("scontrol", "show", "job", job));
    assertTrue(value.find(), name);
    return value.group(1);
  }

  private String log(String job) throws Exception {
    return Files.readString(folder.resolve("slurm-" + job + ".out"));
  }

  private boolean hasEnded(String job) throws Exception {
    return processes.run("squeue", "--noheader", "--jobs", job).isEmpty();
  }

  private void awaitCompletion(String job) throws Exception {
    Processes.await(() -> hasEnded(job));
    assertEquals("COMPLETED", field(job, "JobState"), log(job));
  }

  /** Holds the head still while the signal travels, so that the run cannot finish first. */
  private void warnMidway(String job, RunFolder run) throws Exception {
    ProcessHandle head = head(run);
    Processes.await(() -> Cube.solved(run) > 0 || !head.isAlive());
    processes.run("bash", "-c", "kill -STOP " + head.pid());
    processes.run("scancel", "--batch", "--signal=USR1", job);
    Path status = Path.of("/proc/" + head.pid() + "/status");
    Processes.await(() -> !Files.readString(status).contains("ShdPnd:\t0000000000000000"));
    processes.run("bash", "-c", "kill -CONT " + head.pid());
  }

  @Test
  void aSignalledJobRequeuesItselfAndCompletes() throws Exception {
    String name = "it's a $(touch planted) `cube`";
    Cube cube = Cube.write(folder.resolve(name), 800);
    String script =
        processes.run(
            PARAMOTOPY,
            "sbatch",
            name,
            List.of("--tasks", 2, "--cpus", 1, "--time", "0:20:00", "--partition", "test"),
            Cube.OPTIONS,
            "--timing");
    Files.createDirectories(folder.resolve("bfiles_" + name + "/run6"));
    RunFolder run = run("bfiles_" + name + "/run7");

    String job =
        processes.run("sbatch", "--parsable", Files.writeString(folder.resolve("job"), script));
    Processes.await(() -> Owner.alive(run).isPresent() || hasEnded(job));
    assertTrue(Owner.alive(run).isPresent(), log(job));
    warnMidway(job, run);
    awaitCompletion(job);

    assertTrue(log(job).contains("paramotopy resume"), "it stopped cleanly:\n" + log(job));
    assertTrue(log(job).contains("will continue the run by itself"), log(job));
    assertEquals("1", field(job, "Restarts"), log(job));
    cube.assertEveryPointOnce(run);
    assertTrue(Files.exists(run.timing().resolve("workertiming1")), "two ranks resumed it");
    assertFalse(Files.exists(folder.resolve("planted")));
  }

  @ParameterizedTest
  @CsvSource({"libmpi.so.40, Open MPI, pmix", "libmpich.so.12, MPICH, pmi2"})
  void aScriptSuitsTheLibraryThatDoctorNames(String library, String name, String plugin)
      throws Exception {
    Processes.assumeMpich();
    processes.environment.put("PARAMOTOPY_MPI_LIBRARY", library);
    String report = processes.run(PARAMOTOPY, "doctor");
    assertTrue(report.contains(name) && report.contains("--mpi=" + plugin), report);
    Cube cube = Cube.write(folder.resolve("cube"), 10);
    RunFolder run = run("run");
    String script =
        processes.run(
            PARAMOTOPY, "sbatch", solve(cube, run).subList(1, 4), Cube.OPTIONS, "--tasks", 2);
    awaitCompletion(
        processes.run("sbatch", "--parsable", Files.writeString(folder.resolve("job"), script)));
    cube.assertEveryPointOnce(run);
    assertTrue(Files.exists(run.worker(2)), "two ranks solved it");
  }

  @Test
  void aJobThatCannotBeginLeavesNoRunFolder() throws Exception {
    Cube cube = Cube.write(folder.resolve("cube"), 2);
    Path script =
        Files.writeString(folder.resolve("job"), processes.run(PARAMOTOPY, "sbatch", "cube"));
    Files.delete(cube.input());
    String job = processes.run("sbatch", "--parsable", script);
    Processes.await(() -> hasEnded(job));
    assertEquals("FAILED", field(job, "JobState"), log(job));
    assertEquals(List.of(), Disk.list(folder.resolve("bfiles_cube")));
  }

  @Test
  void slurmReadsTheUsersTextAsItWasGiven() throws Exception {
    String account = "a \"b\" \\c #d $e 'f'";
    Path script = folder.resolve("job");
    Cube.write(folder.resolve("cube"), 2);
    Files.writeString(script, processes.run(PARAMOTOPY, "sbatch", "cube", "--account", account));
    String job = processes.run("sbatch", "--parsable", "--hold", script);
    assertEquals(account, field(job, "Account"));
    processes.run("scancel", job);
  }

  @Test
  void theTemplatesRun() throws Exception {
    Cube cube = Cube.write(folder.resolve("cube"), 10);
    for (String template : List.of("one-node", "many-nodes")) {
      RunFolder run = run(template);
      awaitCompletion(
          processes.run(
              "sbatch",
              "--parsable",
              template.equals("one-node") ? List.of() : List.of("-N1", "--ntasks-per-node=2"),
              Processes.HOME.resolve("examples/slurm/" + template + ".sbatch"),
              solve(cube, run).subList(1, 4),
              Cube.OPTIONS));
      cube.assertEveryPointOnce(run);
    }
  }

  @Test
  void copiesWithoutMpiAreLockedOutAndADeadRankEndsTheStep() throws Exception {
    Cube endless = Cube.write(folder.resolve("cube"), 100_000);
    RunFolder run = run("run");
    Started copies =
        processes.start(List.of("srun", "-n2", "--mpi=none", PARAMOTOPY), solve(endless, run));
    copies.await(() -> copies.output().contains("is in use by") && Cube.solved(run) > 0);
    head(run).destroy();
    assertTrue(copies.expect(75).contains("2 separate copies"), copies.output());

    long before = Cube.solved(run);
    Started ranks =
        processes.start(List.of("srun", "-n2", "--mpi=pmix", PARAMOTOPY), "resume", run.path());
    ranks.await(() -> Cube.solved(run) > before);
    followers(run).get(0).destroyForcibly();
    assertNotEquals(0, ranks.status());
  }
}
