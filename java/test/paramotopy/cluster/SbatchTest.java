package paramotopy.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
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
