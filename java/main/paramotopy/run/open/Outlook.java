package paramotopy.run.open;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import paramotopy.engine.UnsolvableException;
import paramotopy.engine.bertini.Installation;
import paramotopy.input.InputReader;
import paramotopy.input.sample.SampleFile;
import paramotopy.run.console.Context;
import paramotopy.solve.EngineKind;
import paramotopy.store.Disk;
import paramotopy.store.RefusedException;
import paramotopy.store.RunFolder;
import paramotopy.store.RunInfo;
import paramotopy.store.RunState;

/**
 * What would keep a job from doing as its user expects, as far as shows before it waits in the
 * queue. These are only warnings, since a compute node may differ from this machine.
 */
public final class Outlook {
  private Outlook() {}

  /** Whether a job that is given this folder will continue a run, and not begin one. */
  public static boolean holdsRun(Path folder) {
    return Files.isDirectory(folder) && Inputs.recorded(new RunFolder(folder));
  }

  /** For a job that begins a run. */
  public static List<String> ofBeginning(Context context, NewRun run, RunOptions options) {
    Path folder =
        run.folder() != null
            ? context.resolve(run.folder())
            : RunInfo.home(context.directory(), run.input());
    List<String> warnings = unwritable(context, folder);
    try {
      if (run.folder() != null && Files.exists(folder)) {
        NewRun.requireVacant(context, new RunFolder(folder));
      }
      if (options.engine() == EngineKind.BERTINI) {
        Installation.open(options.bertini().map(Path::of).orElse(null), context.environment());
      }
    } catch (RefusedException | UnsolvableException e) {
      warnings.add("the job will fail. " + e.getMessage());
    }
    return warnings;
  }

  /**
   * For a job that continues a run.
   *
   * @param given what the user would begin it with, if anything
   * @param ignored the options given that only a new run takes
   */
  public static List<String> ofContinuing(
      Context context, Path path, Optional<NewRun> given, List<String> ignored) {
    RunFolder folder = new RunFolder(context.resolve(path));
    String name = context.display(path);
    List<String> warnings = unwritable(context, folder.path());
    if (given.isPresent() && !isInputOf(context, given.get(), folder)) {
      warnings.add(
          "%s holds a run of another input, or of other points. The job will NOT solve %s as it is now. For that, choose another --run."
              .formatted(name, given.get().input()));
    }
    if (!ignored.isEmpty()) {
      warnings.add(
          "%s keeps the options that it began with, so these have no effect: %s."
              .formatted(name, String.join(" ", ignored)));
    }
    return warnings;
  }

  private static boolean isInputOf(Context context, NewRun given, RunFolder run) {
    Optional<String> points = given.problem().sample().map(SampleFile::fingerprint);
    Optional<String> began = RunState.of(run).get(RunState.SAMPLE_PRINT);
    return InputReader.isCopyOf(context.reach(given.input()), Disk.readText(run.input()))
        && (points.isEmpty() || began.isEmpty() || points.equals(began));
  }

  private static List<String> unwritable(Context context, Path folder) {
    Path nearest = folder;
    while (!Files.exists(nearest) && nearest.getParent() != null) {
      nearest = nearest.getParent();
    }
    List<String> warnings = new ArrayList<>();
    if (!Files.isDirectory(nearest) || !Files.isWritable(nearest)) {
      warnings.add("the job will fail, as you cannot write in " + nearest + ". Choose a --run.");
    }
    if (!Files.isWritable(context.directory())) {
      warnings.add("Slurm cannot write the job's log here. Submit it with sbatch --output=FILE.");
    }
    return warnings;
  }
}
