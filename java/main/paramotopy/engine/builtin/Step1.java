package paramotopy.engine.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import paramotopy.algebra.Evaluator;
import paramotopy.engine.RandomPoints;
import paramotopy.engine.Spreader;
import paramotopy.engine.Start;
import paramotopy.engine.Step1Result;
import paramotopy.engine.UnsolvableException;
import paramotopy.engine.builtin.End.Fate;

/** Finds every nonsingular root at the start point, and looks for any that it may have missed. */
final class Step1 {
  private static final int MOST_SOLVES = 4;
  private static final int QUIET_LOOPS = 2;
  private static final int MOST_LOOPS = 30;

  private final SquareSystem system;
  private final TrackerOptions options;
  private double[] point;
  private boolean doubtful;
  private final Spreader spreader;
  private final SplittableRandom random;
  private final List<String> confirmations = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  Step1(SquareSystem system, TrackerOptions options, long seed, double[] point, Spreader spreader) {
    this.system = system;
    this.options = options;
    this.point = point;
    this.spreader = spreader;
    this.random = new SplittableRandom(seed ^ 0x57e91L);
  }

  /**
   * Runs once.
   *
   * @param drawn whether the point was drawn at random, and so is generic
   */
  Step1Result run(boolean drawn) {
    requireNumbers();
    ScratchSolve first = solve(point, 0);
    if (drawn && first.troubled()) {
      first = tryOtherSize(first);
    }
    RootSet roots = new RootSet(first.homotopy().scaling());
    add(first.ends(), roots);
    if (first.retracked() > 0) {
      confirmations.add("tracking " + count(first.retracked(), "doubtful path") + " again");
    }
    boolean confirmed = solveAgain(roots, drawn);
    boolean generic = drawn || isGeneric(roots.size());
    if (generic && roots.size() > 0 && roots.size() < first.homotopy().paths()) {
      loop(roots);
    } else if (roots.size() == first.homotopy().paths()) {
      confirmations.add("the " + first.homotopy().kind() + " bound, which allows no more");
    }
    List<End> ends = follow(system.checked(), point, roots.list(), point);
    Start start = startFrom(ends, generic, first);
    warn(first, confirmed);
    return new Step1Result(
        start,
        first.homotopy().paths(),
        confirmations,
        warnings,
        Step1Files.of(system, options, first, ends),
        doubtful);
  }

  /**
   * The point has the size of the user's parameters. If those are tiny or huge, all points of that
   * size may be nearly singular, and one of size 1 is the better start.
   */
  private ScratchSolve tryOtherSize(ScratchSolve first) {
    double[] ones = new double[point.length];
    boolean differs = false;
    for (int j = 0; j < point.length / 2; j++) {
      ones[2 * j] = 1;
      differs |= Math.abs(Math.log10(Complex.at(point, j).norm())) > 2;
    }
    if (!differs) {
      return first;
    }
    double[] other = RandomPoints.around(system.family(), ones, random);
    ScratchSolve second = solve(other, 0);
    int gain = second.count(Fate.NONSINGULAR) - first.count(Fate.NONSINGULAR);
    if (gain < 0 || (gain == 0 && second.troubled())) {
      return first;
    }
    point = other;
    return second;
  }

  private void requireNumbers() {
    double[] origin = new double[2 * system.family().variables().size()];
    for (double value : Evaluator.evaluate(system.family().functions(), origin, point)) {
      if (!Double.isFinite(value)) {
        throw new UnsolvableException(
            "The functions have no finite value at the start point: a coefficient there divides"
                + " by zero, or is beyond 1e308.");
      }
    }
  }

  private ScratchSolve solve(double[] at, int effort) {
    Homotopy homotopy = new Homotopy(system, at, true, random);
    return new ScratchSolve(homotopy, options, at, system.depth(), effort, spreader);
  }

  private double[] elsewhere() {
    return RandomPoints.near(system.family(), point, random);
  }

  private List<End> follow(Program program, double[] from, List<double[]> roots, double[] to) {
    return new Task(program, options.forStart(0, system.depth()), from, to, roots).spread(spreader);
  }

  /** The nonsingular ones among the ends, followed to another point. */
  private List<End> carry(List<End> ends, double[] from, double[] to) {
    return follow(system.unchecked(), from, nonsingular(ends), to);
  }

  /** The coordinates of those ends that are nonsingular roots. */
  static List<double[]> nonsingular(List<End> ends) {
    List<double[]> roots = new ArrayList<>();
    for (End end : ends) {
      if (end.fate() == Fate.NONSINGULAR) {
        roots.add(end.coordinates());
      }
    }
    return roots;
  }

  private static void add(List<End> ends, RootSet roots) {
    for (double[] root : nonsingular(ends)) {
      roots.add(root);
    }
  }

  /**
   * Solves with other start systems, and more effort each time, until one finds just the roots that
   * are known. A random point is checked from another, where other roots are the large ones.
   */
  private boolean solveAgain(RootSet roots, boolean drawn) {
    for (int attempt = 1; attempt < MOST_SOLVES; attempt++) {
      int known = roots.size();
      double[] at = drawn ? elsewhere() : point;
      ScratchSolve other = solve(at, attempt - 1);
      add(drawn ? carry(other.ends(), at, point) : other.ends(), roots);
      if (roots.size() == known && other.count(Fate.NONSINGULAR) == known) {
        confirmations.add(attempt == 1 ? "an independent second solve" : "further solves");
        return other.count(Fate.FAILED) == 0;
      }
    }
    doubt(
        MOST_SOLVES
            + " independent solves did not agree on the roots. All that they found are used, but"
            + " some may still be missing.");
    return false;
  }

  private boolean isGeneric(int found) {
    ScratchSolve other = solve(elsewhere(), 0);
    int most = other.count(Fate.NONSINGULAR);
    if (most > found) {
      warnings.add(
          "The start point is special: it has "
              + count(found, "nonsingular root")
              + " where a random point has "
              + most
              + ". Step 2 is complete only at points of the same restricted space.");
    }
    return most == found && other.count(Fate.FAILED) == 0;
  }

  /** Takes the roots around random triangles. One that comes back as a new root was missed. */
  private void loop(RootSet roots) {
    int before = roots.size();
    int loops = 0;
    for (int quiet = 0; quiet < QUIET_LOOPS && loops < MOST_LOOPS; loops++) {
      int known = roots.size();
      double[] a = RandomPoints.around(system.family(), point, random);
      double[] b = RandomPoints.around(system.family(), point, random);
      add(carry(carry(follow(system.unchecked(), point, roots.list(), a), a, b), b, point), roots);
      quiet = roots.size() == known ? quiet + 1 : 0;
    }
    confirmations.add(count(loops, "monodromy loop"));
    if (roots.size() > before) {
      warnings.add(
          "Monodromy found "
              + count(roots.size() - before, "root")
              + " that the start systems had missed. Others may still be missing.");
    }
  }

  private Start startFrom(List<End> ends, boolean generic, ScratchSolve first) {
    List<double[]> roots = nonsingular(ends);
    List<double[]> spares = new ArrayList<>();
    for (End end : ends) {
      if (end.isSpare()) {
        spares.add(end.coordinates());
      }
    }
    int lost = ends.size() - roots.size() - spares.size();
    if (lost > 0) {
      doubt(
          count(lost, "root")
              + " at the start point could not be told apart from others in 16 digits. Step 2"
              + " will miss them.");
    }
    if (roots.isEmpty()) {
      throw new UnsolvableException(whyNone(first, generic));
    }
    return new Start(point, roots, spares, generic);
  }

  private static String whyNone(ScratchSolve first, boolean generic) {
    if (!generic) {
      return "The start point that was given is special, and has no nonsingular roots to follow."
          + " Give another, or let one be drawn.";
    }
    if (first.count(Fate.SINGULAR) > 0) {
      return "The family has no isolated nonsingular roots: at the start point, every root is"
          + " multiple or lies on a curve or surface of roots. Look for a repeated factor, or for"
          + " a function that follows from the others.";
    }
    if (first.count(Fate.FAILED) > 0) {
      return "Step 1 found no roots, and "
          + count(first.count(Fate.FAILED), "path")
          + " failed. Loosen any limits on steps or precision, or try another seed.";
    }
    return "The family has no isolated roots at the start point. If it has roots only for special"
        + " parameters, give such a point with --start-point.";
  }

  private void warn(ScratchSolve first, boolean confirmed) {
    if (first.count(Fate.SINGULAR) > 0) {
      warnings.add(
          count(first.count(Fate.SINGULAR), "path")
              + " ended at singular roots of the start point. Step 2 cannot follow those, so"
              + " multiple roots that every point has, and curves of roots, are not listed.");
    }
    if (first.count(Fate.FAILED) > 0 && !confirmed) {
      doubt(
          count(first.count(Fate.FAILED), "path")
              + " failed, even with tighter settings, so roots may be missing.");
    }
  }

  private void doubt(String warning) {
    warnings.add(warning);
    doubtful = true;
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
