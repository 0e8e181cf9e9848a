package paramotopy.run;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import paramotopy.run.console.Context;
import paramotopy.run.console.MessageText;
import paramotopy.run.console.Progress;
import paramotopy.run.open.Run;
import paramotopy.run.open.Tally;
import paramotopy.run.summary.ProofSummary;
import paramotopy.run.summary.Summary;
import paramotopy.store.Counts;
import paramotopy.store.Owner;
import paramotopy.store.Proofs;
import paramotopy.store.RunFolder;
import paramotopy.store.RunState;

/** Says how far a run is. It takes no lock and changes nothing, so any shell may ask. */
public final class StatusReport {
  /** Several times as long as a worker is given work for. */
  private static final int STALLED_SECONDS = 20;

  private StatusReport() {}

  public static void print(Context context, Path path) {
    RunFolder folder = Run.existing(context, path);
    RunState state = RunState.of(folder);
    Optional<Owner> owner = Owner.alive(folder);
    String name = context.display(folder.path());
    PrintStream out = context.out();
    out.println(name + ": " + stage(folder, state, owner) + ".");
    Summary.printStep1(out, state);
    long total = state.number(RunState.POINTS, 0);
    Optional<Counts> counts = Counts.of(folder);
    if (owner.isPresent() && owner.get().done() >= 0 && !folder.finished()) {
      printProgress(out, owner.get(), total);
    } else if (counts.isPresent()) {
      Tally tally = Tally.of(counts.get());
      if (folder.finished()) {
        tally.requireWhole(state, name);
        out.println("Step 2: " + Summary.sizes(tally) + ".");
        Summary.printCounts(out, state, tally);
      } else {
        out.println("Step 2: " + Progress.describe(tally.points(), total, 0));
      }
      out.println(tally.unresolved() == 0 ? Summary.noneFailed(state) : Summary.failed(tally));
      Proofs.of(folder, state)
          .filter(proofs -> folder.finished())
          .ifPresent(
              proofs -> out.println(ProofSummary.headline(proofs, proofs.tally(total), total)));
    }
    boolean resumable = counts.isPresent() || !state.section("step1.").isEmpty();
    boolean amending = Files.exists(folder.amendments());
    if (owner.isEmpty() && (amending || (resumable && !folder.finished()))) {
      out.println("To continue: " + MessageText.command(amending ? "retry" : "resume", name));
    }
  }

  private static void printProgress(PrintStream out, Owner owner, long total) {
    boolean stalled = owner.idle() > STALLED_SECONDS;
    out.println("Step 2: " + Progress.describe(owner.done(), total, stalled ? 0 : owner.rate()));
    if (stalled) {
      out.println(
          "No batch has finished for "
              + MessageText.duration((double) owner.idle())
              + ". A point may be slow, or a node or the file server may be down.");
    }
  }

  private static String stage(RunFolder folder, RunState state, Optional<Owner> owner) {
    if (owner.isPresent()) {
      return "running, as " + owner.get().description();
    }
    if (Files.exists(folder.amendments())) {
      return "stopped while a retry was putting its records in place";
    }
    if (folder.finished()) {
      return state.get(RunState.KIND).isPresent()
          ? "finished"
          : "finished by the original Paramotopy, which keeps no counts";
    }
    if (Files.exists(folder.step2())) {
      return "stopped during Step 2";
    }
    return Files.exists(folder.step1().resolve(RunFolder.START_FILE))
        ? "Step 1 is done, and Step 2 has not begun"
        : "Step 1 is not done";
  }
}
