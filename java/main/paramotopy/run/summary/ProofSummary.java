package paramotopy.run.summary;

import java.io.PrintStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import paramotopy.assess.Criteria;
import paramotopy.certify.Coverage;
import paramotopy.certify.ProofStatus;
import paramotopy.engine.Count;
import paramotopy.run.console.MessageText;
import paramotopy.run.open.Run;
import paramotopy.store.Proofs;

/** What a command says about a run's proofs. */
public final class ProofSummary {
  private static final int MOST_LISTED = 20;

  private ProofSummary() {}

  /** Prints nothing for a run that has none. */
  public static void print(Run run) {
    Proofs.of(run.folder(), run.state()).ifPresent(proofs -> print(run, proofs));
  }

  /** How many of so many points are proved. */
  public static String headline(Proofs proofs, Map<ProofStatus, Long> tally, long size) {
    // Rounded down, so that 100% is all of them.
    double share = Math.floor(1e4 * (double) proved(tally) / (double) Math.max(1, size)) / 1e4;
    return (proofs.count().lowerBoundsOnly() ? "Proved, as lower bounds: " : "Proved: ")
        + MessageText.number(proved(tally))
        + " of "
        + MessageText.count(size, "point")
        + " ("
        + MessageText.percent(share, 2)
        + ").";
  }

  private static long proved(Map<ProofStatus, Long> tally) {
    return tally.getOrDefault(ProofStatus.PROVED, 0L)
        + tally.getOrDefault(ProofStatus.CORRECTED, 0L);
  }

  private static void print(Run run, Proofs proofs) {
    PrintStream out = run.context().out();
    long size = run.problem().points().size();
    Map<ProofStatus, Long> tally = proofs.tally(size);
    long corrected = tally.getOrDefault(ProofStatus.CORRECTED, 0L);
    long proved = proved(tally);
    out.println(headline(proofs, tally, size));
    if (proved > 0) {
      printCoverage(run, proofs, proved);
    }
    tally.forEach(
        (status, points) -> {
          if (!status.isProved()) {
            out.println(
                "  Not proved at " + MessageText.count(points, "point") + ": " + status + ".");
          }
        });
    if (corrected > 0) {
      out.println(
          "Corrected: "
              + MessageText.count(corrected, "point")
              + " solved again, where the proof contradicted or completed the numerical result: "
              + firstCorrected(proofs, size)
              + (corrected > MOST_LISTED ? " and more." : "."));
    }
    if (tally.containsKey(ProofStatus.UNEXAMINED)) {
      out.println("To continue: " + MessageText.command("certify", run.name()));
    }
  }

  /** Says which counts are proved at every proved point, and at how many the others are. */
  private static void printCoverage(Run run, Proofs proofs, long proved) {
    PrintStream out = run.context().out();
    Criteria criteria = run.criteria();
    Map<Coverage, Long> tally =
        criteria.counts()
            ? proofs.coverages(run.problem().points().size())
            : Map.of(Coverage.ROOTS, proved);
    Coverage least =
        tally.keySet().stream()
            .filter(some -> some != Coverage.NONE)
            .min(Comparator.naturalOrder())
            .orElseThrow();
    proofs.count().meaning(least).forEach(sentence -> out.println("  " + sentence));
    for (Count kind : List.of(Count.ADMISSIBLE, Count.STABLE)) {
      if ((kind == Count.STABLE ? criteria.hasRates() : criteria.counts()) && !least.covers(kind)) {
        long covered =
            tally.entrySet().stream()
                .filter(entry -> entry.getKey().covers(kind))
                .mapToLong(Map.Entry::getValue)
                .sum();
        out.printf(
            "  n_%s is proved too at %s of those points. At the other %s, %s.%n",
            kind.word(),
            MessageText.number(covered),
            MessageText.number(proved - covered),
            Coverage.doubt(kind));
      }
    }
  }

  private static String firstCorrected(Proofs proofs, long size) {
    return proofs.find(ProofStatus.CORRECTED, 0, size, MOST_LISTED + 1).stream()
        .flatMapToLong(span -> LongStream.range(span.first(), span.end()).limit(MOST_LISTED))
        .limit(MOST_LISTED)
        .mapToObj(Long::toString)
        .collect(Collectors.joining(" "));
  }
}
