package paramotopy.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paramotopy.cli.Cli;
import paramotopy.store.Disk;

/** What {@code sbatch} prints. {@link SlurmTest} runs it. */
class SbatchTest {
  @TempDir Path folder;

  @BeforeEach
  void writeInput() throws IOException {
    Cube.write(folder.resolve("cube"), 2);
  }

  private Cli sbatch(String arguments) {
    return Cli.run(folder, ("sbatch " + arguments).split(" ", -1));
  }

  private void assertLines(String arguments, String... expected) {
    String script = sbatch(arguments).expect(0).out();
    assertTrue(script.lines().toList().containsAll(List.of(expected)), script);
  }

  @Test
  void asksForWholeNodesUnlessToldOtherwise() {
    assertLines(
        "cube --nodes 3",
        "#SBATCH --nodes=3",
        "#SBATCH --ntasks-per-node=1",
        "#SBATCH --exclusive",
        "#SBATCH --signal=B:USR1@120",
        "#SBATCH --requeue");
    assertLines(
        "cube --tasks 8 --cpus 4 --time 1-0 --partition a,b --account lab",
        "#SBATCH --ntasks=8",
        "#SBATCH --cpus-per-task=4",
        "#SBATCH --time=1-0",
        "#SBATCH --partition=a,b",
        "#SBATCH --account=lab",
        "#SBATCH --signal=B:USR1@300");
    assertEquals(List.of(folder.resolve("cube")), Disk.list(folder), "nothing is written");
  }

  @Test
  void passesOnTheOptionsThatEachCommandTakes() {
    assertLines(
        "cube --set MPTYPE=2 --seed -4 --run r --set FINALTOL=1e-12 --timing --scratch $x --cpus 2",
        "run=" + folder.resolve("r"),
        "solve_options=(--set=MPTYPE=2 --set=FINALTOL=1e-12 --seed=-4 --timing '--scratch=$x')",
        "resume_options=(--timing '--scratch=$x')");
  }

  @Test
  void aRunFolderAloneIsContinued() {
    Cli.run(folder, "step1", "cube", "--run", "r").expect(0);
    assertLines("r --nodes 2 --timing", "run=" + folder.resolve("r"), "resume_options=(--timing)");
    assertEquals("", sbatch("r").err());
    assertEquals("", sbatch("cube --run r --threads 2").err());
    assertTrue(sbatch("r --run s").expect(2).err().contains("no --run"));
  }

  @ParameterizedTest
  @CsvSource({
    "other --run r, will NOT solve other",
    "cube --run r --certify --seed 2 --threads 1, no effect: --certify --seed=2.",
    "r --save none, no effect: --save=none.",
    "cube --run ., is not an empty folder",
    "cube --tasks 10000, Give the job a rank a node",
    "cube --run cube/r, cannot write in",
    "cube --engine bertini --bertini absent.so, absent.so"
  })
  void whatWillGoWrongInTheJobIsWarnedOf(String arguments, String warning) throws IOException {
    Cube.write(folder.resolve("other"), 3);
    Cli.run(folder, "step1", "cube", "--run", "r").expect(0);
    Cli printed = sbatch(arguments).expect(0);
    assertTrue(
        printed.err().startsWith("Warning: ") && printed.err().contains(warning), printed.err());
    assertTrue(printed.out().startsWith("#!/bin/bash"));
  }

  @Test
  void otherPointsForARunAreWarnedOf() throws IOException {
    Files.writeString(folder.resolve("roots"), "1 1 1 0\nz^2 - p\nz\n1\npoints\np\n");
    Files.writeString(folder.resolve("points"), "1\n2 0\n");
    Cli.run(folder, "solve", "roots", "--run", "r").expect(0);
    assertEquals("", sbatch("roots --run r").err());
    Files.writeString(folder.resolve("points"), "1\n3 0\n");
    assertTrue(sbatch("roots --run r").err().contains("other points"));
  }

  @ParameterizedTest
  @CsvSource({
    "absent, absent",
    "cube --nodes 0, --nodes must be at least 1",
    "cube --nodes 4 --tasks 2, at least --nodes",
    "cube --time 2h, --time takes",
    "cube --time 1:30, at least 3 minutes",
    "'cube --partition a\nreboot', on one line",
    "cube --set FINALTOLL=1, FINALTOL",
    "cube --save real, real"
  })
  void aMistakeIsToldAtOnceAndPrintsNoScript(String arguments, String message) {
    Cli refusal = sbatch(arguments).expect(2);
    assertTrue(refusal.err().contains(message), refusal.err());
    assertEquals("", refusal.out());
  }

  @ParameterizedTest
  @CsvSource({"90, PT90M", "5:30, PT5M30S", "1:2:3, PT1H2M3S", "2-3, PT51H", "1-0:30, PT24H30M"})
  void readsSlurmsTimes(String text, Duration expected) {
    assertEquals(expected, Allocation.duration(text));
  }
}
