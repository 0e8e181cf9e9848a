package paramotopy.run.open;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import paramotopy.input.InputReader;
import paramotopy.input.ParsedProblem;
import paramotopy.input.sample.SampleFile;
import paramotopy.input.sample.SampleValues;
import paramotopy.input.text.InputException;
import paramotopy.store.Disk;
import paramotopy.store.RefusedException;
import paramotopy.store.RunFolder;
import paramotopy.store.RunState;

/** A run's own copies of its input and sample file, and the check that nobody has changed them. */
public final class Inputs {
  static final String SEED = "seed";
  private static final String INPUT_PATH = "input.path";
  private static final String SAMPLE_PATH = "input.sample";
  private static final String INPUT_PRINT = "step2.input";

  private Inputs() {}

  /** Makes the copies, and gives the problem as they hold it. The caller saves the state. */
  static ParsedProblem record(Run run, ParsedProblem problem, long seed, String nameAsGiven) {
    RunFolder folder = run.folder();
    RunState state = run.state();
    Disk.write(folder.input(), problem.text());
    Disk.write(folder.inputName(), nameAsGiven);
    state.set(SEED, seed);
    if (!problem.definition().isClassic()) {
      state.requireFormat(RunState.MODEL_FORMAT);
    }
    InputSettings.recordIn(state, problem.definition());
    state.clear("input.");
    state.set(INPUT_PATH, run.context().resolve(Path.of(nameAsGiven)));
    Optional<SampleFile> sample = problem.sample();
    if (sample.isEmpty()) {
      Disk.delete(folder.sampleValues());
      return problem;
    }
    state.set(SAMPLE_PATH, sample.get().path().toAbsolutePath());
    try {
      ParsedProblem copied = problem.withPoints(sample.get().writeValues(folder.sampleValues()));
      sample.get().copyTo(folder.sample());
      Disk.force(folder.sample());
      return copied;
    } catch (IOException e) {
      throw Disk.failure("write", folder.sample(), e);
    }
  }

  /** Whether the folder's state, as saved, has a seed: from then on it holds a run. */
  static boolean recorded(RunFolder folder) {
    return RunState.of(folder).get(SEED).isPresent();
  }

  public static ParsedProblem load(RunFolder folder, long seed) {
    if (!Files.exists(folder.input())) {
      throw new RefusedException(folder.path() + " has no " + folder.input().getFileName() + ".");
    }
    ParsedProblem problem = InputReader.reload(folder.input(), folder.sample(), seed);
    Optional<SampleFile> sample = problem.sample();
    try {
      return sample.isEmpty()
          ? problem
          : problem.withPoints(sample.get().updateValues(folder.sampleValues()));
    } catch (IOException e) {
      throw Disk.failure("write", folder.sampleValues(), e);
    }
  }

  /** That of a run's sample, if it has one. */
  private static Optional<String> fingerprint(ParsedProblem problem) {
    return problem.points() instanceof SampleValues values
        ? Optional.of(values.fingerprint())
        : Optional.empty();
  }

  /** Notes what Step 2 begins with. */
  static void seal(RunState state, ParsedProblem problem) {
    state.set(INPUT_PRINT, Fingerprint.of(problem.text()));
    fingerprint(problem).ifPresent(print -> state.set(RunState.SAMPLE_PRINT, print));
  }

  /** Refuses if the run's copies are not those that Step 2 began with. */
  public static void checkCopies(Run run) {
    ParsedProblem problem = run.problem();
    check(run, INPUT_PRINT, Fingerprint.of(problem.text()), run.folder().input());
    fingerprint(problem)
        .ifPresent(print -> check(run, RunState.SAMPLE_PRINT, print, run.folder().sample()));
  }

  private static void check(Run run, String field, String found, Path file) {
    if (!run.state().get(field).orElse(found).equals(found)) {
      throw changed(run, file, "Restore it, or start a new run.");
    }
  }

  /**
   * Refuses if the files that were copied have changed, since the user then expects results for
   * what they hold now. Files that are gone are no obstacle.
   */
  static void checkOriginals(Run run) {
    ParsedProblem problem = run.problem();
    checkOriginal(run, INPUT_PATH, file -> InputReader.isCopyOf(file, problem.text()));
    fingerprint(problem)
        .ifPresent(
            copy ->
                checkOriginal(
                    run,
                    SAMPLE_PATH,
                    file ->
                        SampleFile.open(file, problem.definition().columns())
                            .fingerprint()
                            .equals(copy)));
  }

  private static void checkOriginal(Run run, String field, Predicate<Path> same) {
    Path file = run.state().get(field).map(Path::of).filter(Files::isRegularFile).orElse(null);
    boolean unchanged;
    try {
      unchanged = file == null || same.test(file);
    } catch (InputException noLongerValid) {
      unchanged = false;
    }
    if (file != null && !unchanged) {
      throw changed(
          run,
          file,
          "Start a new run for the new one. To finish this run as it began, restore the file or"
              + " move it away.");
    }
  }

  private static RefusedException changed(Run run, Path file, String advice) {
    return new RefusedException(
        run.context().display(file) + " has changed since " + run.name() + " began. " + advice);
  }
}
