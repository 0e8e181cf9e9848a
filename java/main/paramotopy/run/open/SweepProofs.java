package paramotopy.run.open;

import java.util.List;
import java.util.Optional;
import paramotopy.assess.Criteria;
import paramotopy.certify.GenericCount;
import paramotopy.certify.ProofStatus;
import paramotopy.certify.Prover;
import paramotopy.engine.Results;
import paramotopy.problem.Family;
import paramotopy.problem.points.Batch;
import paramotopy.run.Certify;
import paramotopy.solve.EngineKind;
import paramotopy.solve.IndexRange;
import paramotopy.solve.Resources;
import paramotopy.solve.Sink;
import paramotopy.solve.Spec;
import paramotopy.store.Proofs;

/**
 * Proves each batch of Step 2 as it is solved, so that no roots need be saved. A batch's note is
 * the codes of its points. Those that are to be solved again are left to {@link Certify}.
 */
record SweepProofs(Spec<Family> family, GenericCount count, Criteria criteria, Sink.Factory files)
    implements Sink.Factory {

  /** Where the notes go; empty if this sweep proves nothing. */
  static Optional<Proofs> prepare(Run run, RunOptions options, List<IndexRange> unsolved) {
    boolean wanted =
        options.certify()
            && run.sweepsItsInput()
            && options.engine() == EngineKind.BUILTIN
            && !options.fromScratch();
    Optional<Proofs> proofs = wanted ? ProofBasis.fromOwnStep1(run) : Optional.empty();
    // After a kill, a point's proof may have outlived its record.
    proofs.ifPresent(file -> file.forget(unsolved));
    return proofs;
  }

  @Override
  public Sink open(int worker, Resources resources) {
    Prover prover = new Prover(resources.get(family), count, criteria);
    Sink store = files.open(worker, resources);
    return new Sink() {
      @Override
      public byte[] accept(Batch batch, Results results) {
        store.accept(batch, results);
        byte[] codes = prover.prove(batch, results);
        for (int k = 0; k < codes.length; k++) {
          ProofStatus status = ProofStatus.ofCode(codes[k]);
          if (status == ProofStatus.CORRECTED || status.doubtsRoots()) {
            codes[k] = ProofStatus.UNEXAMINED.code();
          }
        }
        return codes;
      }

      @Override
      public void close() {
        try (prover) {
          store.close();
        }
      }
    };
  }
}
