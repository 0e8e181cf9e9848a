package paramotopy.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Numbering and state. */
final class RunFolderTest {
  @TempDir Path home;

  private RunFolder folder(String name) {
    RunFolder folder = new RunFolder(home.resolve(name));
    Disk.createFolder(folder.state());
    return folder;
  }

  @Test
  void newRunFollowsTheHighestNumberAndRunsSortAsText() {
    assertEquals(home.resolve("run0"), RunInfo.createNext(home).path());
    folder("run2");
    Disk.write(folder("run_renamed").info(), "<run_info><run_number>9</run_number></run_info>");
    assertEquals(10, RunInfo.read(RunInfo.createNext(home)).number());
    assertEquals(
        List.of("run0", "run10", "run2", "run_renamed"),
        RunInfo.list(home).stream().map(run -> run.path().getFileName().toString()).toList());
  }

  @Test
  void stateKeepsAnyText() {
    RunFolder folder = folder("run");
    Map<String, String> fields = Map.of("a b=c:d", " x=\\u00e9\n#é\t\r ", "empty", "");
    RunState state = RunState.of(folder);
    fields.forEach((name, value) -> state.set("text." + name, value));
    state.save();
    assertEquals(fields, RunState.of(folder).section("text."));
  }

  @Test
  void newerOrDamagedStateIsRefused() {
    RunFolder folder = folder("run");
    Map.of("format=99\n", "newer Paramotopy", "format=x\n", "damaged", "", "damaged")
        .forEach(
            (text, complaint) -> {
              Disk.write(folder.state().resolve("run"), text);
              Exception refusal = assertThrows(RefusedException.class, () -> Counts.of(folder));
              assertTrue(refusal.getMessage().contains(complaint), refusal.getMessage());
            });
  }
}
