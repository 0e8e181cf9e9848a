package paramotopy.run;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import paramotopy.cli.Cli;
import paramotopy.store.Disk;

final class UnresolvedTest {
  @TempDir Path directory;

  private String solve(String options) {
    Disk.write(directory.resolve("input"), "1 1 1 0\nx^2 - 1/(a - 0.3)\nx\n0\na 0 0 1 0 11\n");
    Cli.run(directory, "step1", "input", "--run", "run", "--seed", "1").expect(0);
    return Cli.run(directory, ("step2 run " + options).split(" ")).expect(3).out();
  }

  @Test
  void aPoleIsNamedAsTheCauseAndNoRetryIsAdvised() {
    String out = solve("--retries 1");

    assertTrue(out.contains("2 paths at 1 unresolved point"), out);
    assertTrue(out.contains("point 3: a = 0.3 (divides by 0)\n"), out);
    assertFalse(out.contains("paramotopy retry"), out);
  }

  @Test
  void aRetryIsStillAdvisedForPointsThatAreNoPoles() {
    String out = solve("--retries 0 --set FASTPATH=0 --set MAXNUMBERSTEPS=1");

    assertTrue(out.contains("point 2: a = 0.2\n"), out);
    assertTrue(out.contains("To try any others again: paramotopy retry"), out);
  }
}
