package paramotopy.run;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import paramotopy.cli.Cli;

/** What {@code status} says beyond the counts. */
class StatusTest {
  @TempDir Path folder;

  @BeforeEach
  void writeInput() throws IOException {
    Files.writeString(folder.resolve("input"), "1 1 1 0\nz^2 - p\nz\n0\np 0 0 3 0 4\n");
  }

  private String status() {
    return Cli.run(folder, "status", "run").expect(0).out();
  }

  private String statusWithHeartbeat(String more) throws IOException {
    Files.writeString(
        folder.resolve("run/state/owner"),
        "host=%spid=%d\nbeat=%d\ndone=2\nrate=1\n%s"
            .formatted(
                Files.readString(Path.of("/proc/sys/kernel/hostname")),
                ProcessHandle.current().pid(),
                System.currentTimeMillis(),
                more));
    return status();
  }

  @Test
  void aJobThatHasStalledGetsNoTimeLeft() throws IOException {
    Cli.run(folder, "step1", "input", "--run", "run").expect(0);
    assertTrue(statusWithHeartbeat("").contains(" left"));
    String stalled = statusWithHeartbeat("idle=40\n");
    assertTrue(stalled.contains("No batch has finished for 40 s"), stalled);
    assertFalse(stalled.contains(" left"), stalled);
  }

  @Test
  void proofsAreCounted() {
    Cli.run(folder, "solve", "input", "--run", "run").expect(0);
    assertFalse(status().contains("Proved"));
    Cli.run(folder, "certify", "run").expect(0);
    assertTrue(status().contains("Proved: 3 of 4 points"), status());
  }
}
