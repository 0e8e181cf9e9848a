package paramotopy.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.function.Supplier;
import paramotopy.cluster.ClusterException;
import paramotopy.solve.StoppedException;
import paramotopy.store.RefusedException;
import paramotopy.store.RunFolder;

/** Picking a run up wherever it was cut short. */
final class Resumption {
  private Resumption() {}

  static Ending finish(Run run, RunOptions options) {
    RunFolder folder = run.folder();
    if (folder.finished() && !run.kind().isEmpty()) {
      Amendments.applyPending(run);
      return new Ending(false, 0, 0, Unresolved.list(folder), 0);
    }
    Step1Folder step1 = new Step1Folder(run);
    requireResumable(run, step1.pending());
    run.checkInputs();
    if (step1.pending()) {
      advising(run, () -> step1.repeat(options.over(run.state())));
    }
    return run.extend(options, new Step2Folder.Plain(run.problem()));
  }

  private static void requireResumable(Run run, boolean inStep1) {
    RunFolder folder = run.folder();
    if (!run.kind().isEmpty()) {
      if (!run.sweepsItsInput()) {
        throw new RefusedException(
            run.name() + " is a " + run.kind() + " run. Repeat the command that made it instead.");
      }
    } else if (Files.exists(folder.step2())) {
      throw new RefusedException(
          run.name()
              + " has no journal, so its Step 2 cannot be continued. To solve its points afresh: "
              + Words.command("step2", run.name()));
    } else if (!inStep1 && !Files.exists(folder.step1().resolve(RunFolder.START_FILE))) {
      throw new RefusedException(
          run.name() + " has not begun Step 1, so there is nothing to resume. Run solve again.");
    }
  }

  /** Does some work, and adds to any error that leaves the run resumable how to go on. */
  static <T> T advising(Run run, Supplier<T> work) {
    try {
      return work.get();
    } catch (StoppedException e) {
      throw new StoppedException(
          e.getMessage() + "\nTo continue: " + Words.command("resume", run.name()));
    } catch (UncheckedIOException | ClusterException e) {
      if (Exit.isBadInput(e) || !Inputs.recorded(run.folder())) {
        throw e;
      }
      throw new UncheckedIOException(
          Exit.message(e)
              + "\nWhat was finished is safe. Once this is put right, continue with: "
              + Words.command("resume", run.name()),
          new IOException(e));
    }
  }
}
