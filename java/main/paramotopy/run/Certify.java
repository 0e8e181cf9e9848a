package paramotopy.run;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import paramotopy.certify.ProofStatus;
import paramotopy.engine.SavedType;
import paramotopy.problem.Printer;
import paramotopy.problem.points.Points;
import paramotopy.run.amend.Amendments;
import paramotopy.run.amend.Amendments.Amendment;
import paramotopy.run.amend.RecordAudit;
import paramotopy.run.amend.RecordedPoints;
import paramotopy.run.amend.RetryCandidates;
import paramotopy.run.console.Progress;
import paramotopy.run.open.Ending;
import paramotopy.run.open.Inputs;
import paramotopy.run.open.ProofBasis;
import paramotopy.run.open.Run;
import paramotopy.run.open.RunOptions;
import paramotopy.run.open.Unresolved;
import paramotopy.run.summary.ProofSummary;
import paramotopy.solve.IndexRange;
import paramotopy.solve.Method;
import paramotopy.solve.Report;
import paramotopy.solve.Spec;
import paramotopy.solve.Sweep;
import paramotopy.store.Proofs;
import paramotopy.store.RefusedException;
import paramotopy.store.RunFolder;
import paramotopy.store.read.RunRecords;

/**
 * Proves those points of a finished run that are not yet examined. Each is solved again, whichever
 * engine solved it first, and its records are replaced if the proof contradicts them.
 */
public final class Certify {
  /** A point whose roots get no boxes is solved once more with this effort: with no shortcuts. */
  static final int CAREFUL = 2;

  private static final int MOST_SPANS = 100_000;
  private static final int MOST_HELD_BYTES = 32 << 20;

  private final Run run;
  private final RunFolder folder;
  private final Proofs proofs;
  private final long size;
  private final ByteArrayOutputStream amendments = new ByteArrayOutputStream();
  private final Map<Long, Byte> corrected = new TreeMap<>();
  private int edition;
  private long reached;

  private Certify(Run run) {
    this.run = run;
    this.folder = run.folder();
    this.size = run.problem().points().size();
    this.proofs = ProofBasis.establish(run);
  }

  /** Certifies a run, prints what is proved, and gives the exit status. */
  public static int run(Run run) {
    int status = complete(run);
    ProofSummary.print(run);
    return run.status(status);
  }

  private static int complete(Run run) {
    Retry.requireFinishedSweep(run, "Only those can be certified.");
    requireKnownConstants(run);
    Amendments.applyPending(run);
    Certify certification = new Certify(run);
    boolean whole = certification.examine(0) && certification.examine(CAREFUL);
    certification.proofs.force();
    // A run of the original has no list of them, and one is enough for the status.
    long unresolved =
        run.kind().isEmpty()
            ? new RetryCandidates(run, false).take(1).size()
            : Unresolved.list(run);
    return new Ending(!whole, 0, 0, unresolved, 0).status();
  }

  /** The same after a Step 2 that was asked for proofs. After any other, gives its own status. */
  static int follow(Run run, Ending step2) {
    boolean asked =
        new RunOptions().over(run.state()).certify()
            || Proofs.of(run.folder(), run.state()).isPresent();
    return asked && !step2.stopped() && run.sweepsItsInput() ? complete(run) : step2.status();
  }

  private static void requireKnownConstants(Run run) {
    if (run.kind().isEmpty()
        && !Printer.of(Inputs.load(run.folder(), run.seed() + 1).family())
            .equations()
            .equals(Printer.of(run.problem().family()).equations())) {
      throw new RefusedException(
          run.name()
              + " has random constants whose values the original did not record, so its points"
              + " cannot be proved. Solve its input with --certify.");
    }
  }

  /** Returns false if it was stopped. */
  private boolean examine(int effort) {
    List<IndexRange> spans = proofs.find(ProofStatus.UNEXAMINED, 0, size, MOST_SPANS);
    if (spans.isEmpty()) {
      return true;
    }
    long left = proofs.tally(size).getOrDefault(ProofStatus.UNEXAMINED, 0L);
    try (Progress progress = new Progress(run.context(), "Proofs", size - left, size)) {
      reached = 0;
      while (!spans.isEmpty() && !run.context().stop().requested()) {
        if (proofs.count().best() == ProofStatus.PROVED) {
          sweep(spans, effort, progress);
        } else {
          spans.forEach(span -> proofs.fill(span, proofs.count().best()));
        }
        spans = proofs.find(ProofStatus.UNEXAMINED, reached, size, MOST_SPANS);
      }
    }
    return spans.isEmpty();
  }

  /** Ends early once the corrections are many, since workers read the files that they replace. */
  private void sweep(List<IndexRange> spans, int effort, Progress progress) {
    RunOptions options = ProofBasis.options(run);
    Set<SavedType> saved = Set.copyOf(RunRecords.of(folder.path()).saved());
    Method method =
        new Method(
            run.engine(options),
            run.detours(-1),
            ProofBasis.start(folder, run.problem().family()),
            effort,
            Math.max(options.retries(), RunOptions.DEFAULT_RETRIES),
            saved,
            run.criteria());
    String path = folder.path().toString();
    Spec<Points> points =
        run.kind().isEmpty()
            ? new RecordedPoints(path, edition++)
            : Spec.of(run.problem().points());
    new Sweep(method, points, new RecordAudit(run.family(), proofs.count(), path, saved))
        .run(
            run.pool(),
            spans,
            0,
            run.context().stop(),
            (worker, report) -> {
              run.lock().require();
              take(report, effort == CAREFUL);
              progress.add(report.count());
              return amendments.size() < MOST_HELD_BYTES;
            });
    Amendments.apply(run, amendments);
    amendments.reset();
    corrected.forEach((index, code) -> proofs.write(index, new byte[] {code}));
    corrected.clear();
  }

  /** A corrected point stays unexamined until its new records are in place. */
  private void take(Report report, boolean last) {
    ByteBuffer note = ByteBuffer.wrap(report.note());
    for (long first = report.first(); note.hasRemaining(); ) {
      byte[] codes = new byte[note.getInt()];
      note.get(codes);
      for (int k = 0; k < codes.length; k++) {
        ProofStatus status = ProofStatus.ofCode(codes[k]);
        if (status == ProofStatus.CORRECTED) {
          Amendment.read(note).write(amendments);
          corrected.put(first + k, codes[k]);
        }
        if (status == ProofStatus.CORRECTED || (status.doubtsRoots() && !last)) {
          codes[k] = ProofStatus.UNEXAMINED.code();
        }
      }
      proofs.write(first, codes);
      first += codes.length;
    }
    reached = Math.max(reached, report.first() + report.count());
  }
}
