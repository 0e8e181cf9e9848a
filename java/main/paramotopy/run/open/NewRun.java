package paramotopy.run.open;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import paramotopy.input.ParsedProblem;
import paramotopy.run.console.Context;
import paramotopy.run.console.Exit;
import paramotopy.run.console.MessageText;
import paramotopy.solve.StoppedException;
import paramotopy.store.Disk;
import paramotopy.store.RefusedException;
import paramotopy.store.RunFolder;
import paramotopy.store.RunInfo;

/**
 * What the commands that start a run are given.
 *
 * @param input the input file, as the user named it
 * @param folder null for the input's next {@code runN}
 * @param startPoint null to draw one
 */
@SuppressWarnings("ArrayRecordComponent") // The point is only passed on.
public record NewRun(
    Path input,
    ParsedProblem problem,
    long seed,
    @Nullable Path folder,
    double @Nullable [] startPoint,
    int threads) {

  /** Makes the run and does Step 1. If the input proves unusable, nothing is left behind. */
  public Run begin(Context context, RunOptions options) {
    Path wanted =
        folder != null
            ? context.resolve(folder).normalize()
            : RunInfo.home(context.directory(), input);
    Disk.refresh(wanted);
    Path outermostNew = null;
    for (Path path = wanted; path != null && !Files.exists(path); path = path.getParent()) {
      outermostNew = path;
    }
    RunFolder made = folder != null ? new RunFolder(wanted) : RunInfo.createNext(wanted);
    boolean existed = folder != null && outermostNew == null;
    if (existed) {
      requireVacant(context, made);
    }
    Run run = Run.open(context, made.path(), threads);
    boolean ours = false;
    try {
      // Another copy may have come and gone while this one waited for the lock.
      requireUnstarted(context, made);
      ours = true;
      run.adopt(problem, seed, input.toString());
      checkSample(context);
      run.step1(startPoint, false, options);
      return run;
    } catch (RuntimeException | Error e) {
      boolean held = ours && run.lock().isHeld();
      run.close();
      if (held
          && !(e instanceof StoppedException)
          && (Exit.isBadInput(e) || !Inputs.recorded(made))) {
        discard(made, existed, outermostNew);
      }
      throw e;
    }
  }

  /** Checks any sample file, unless that has been done, and prints its notices. */
  public void checkSample(Context context) {
    problem.sample().ifPresent(sample -> sample.notices().forEach(context.err()::println));
  }

  /** A folder is vacant if empty, or if it holds only what a run wrote before its Step 1 began. */
  static void requireVacant(Context context, RunFolder run) {
    List<Path> early =
        List.of(
            run.state(),
            run.info(),
            run.input(),
            run.inputName(),
            run.sample(),
            run.startPoint(),
            run.step1());
    List<Path> found = Disk.list(run.path()).stream().filter(path -> !Disk.isDraft(path)).toList();
    boolean locked = Files.exists(run.state().resolve("lock"));
    boolean locking =
        found.equals(List.of(run.state()))
            && Files.isDirectory(run.state())
            && Disk.list(run.state()).isEmpty();
    boolean abandoned = locking || (locked && early.containsAll(found));
    if (!Files.isDirectory(run.path()) || !(found.isEmpty() || abandoned || Inputs.recorded(run))) {
      throw new RefusedException(
          context.display(run.path())
              + " exists and is not an empty folder. Choose another --run.");
    }
  }

  private static void requireUnstarted(Context context, RunFolder run) {
    if (Inputs.recorded(run)) {
      String name = context.display(run.path());
      throw new RefusedException(
          name
              + " already holds a run. Choose another --run"
              + (run.finished()
                  ? "."
                  : ", or continue this one: " + MessageText.command("resume", name)));
    }
  }

  private static void discard(RunFolder run, boolean existed, @Nullable Path outermostNew) {
    if (existed) {
      Disk.list(run.path()).forEach(entry -> FileUtils.deleteQuietly(entry.toFile()));
      return;
    }
    FileUtils.deleteQuietly(run.path().toFile());
    // Deleting a folder fails if another run has moved in meanwhile, which is as it should be.
    Path parent = run.path().getParent();
    while (outermostNew != null
        && parent != null
        && parent.startsWith(outermostNew)
        && parent.toFile().delete()) {
      parent = parent.getParent();
    }
  }
}
