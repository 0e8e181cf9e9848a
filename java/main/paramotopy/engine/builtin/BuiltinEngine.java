package paramotopy.engine.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import paramotopy.algebra.Family;
import paramotopy.engine.Engine;
import paramotopy.engine.SavedType;
import paramotopy.engine.Settings;
import paramotopy.engine.Solver;
import paramotopy.engine.Spreader;
import paramotopy.engine.Start;
import paramotopy.engine.Step1Result;
import paramotopy.engine.UnsolvableException;
import paramotopy.engine.builtin.End.Fate;

/** Our own vector tracker. */
public final class BuiltinEngine implements Engine {
  /** How far, relative to its size, a start solution from a file may be from the root. */
  private static final double FILE_TOLERANCE = 1e-5;

  /** Paths times variables that take a few seconds at most. */
  private static final long QUICK_COORDINATES = 40_000;

  private final SquareSystem system;
  private final TrackerOptions options;
  private final long seed;

  private BuiltinEngine(SquareSystem system, TrackerOptions options, long seed) {
    this.system = system;
    this.options = options;
    this.seed = seed;
  }

  /**
   * Opens the engine.
   *
   * @throws UnsolvableException if the family is underdetermined, or the settings cannot be met
   */
  public static BuiltinEngine open(Family family, Settings settings, long seed) {
    vectorTarget();
    return new BuiltinEngine(SquareSystem.of(family), new TrackerOptions(settings), seed);
  }

  /** The nonsingular roots that one solve finds at a point; empty if it would take long. */
  public static OptionalInt countRootsIfQuick(Family family, double[] point, long seed) {
    SquareSystem system = SquareSystem.of(family);
    Homotopy homotopy = new Homotopy(system, point, true, new SplittableRandom(seed));
    if (homotopy.paths() * family.variables().size() > QUICK_COORDINATES) {
      return OptionalInt.empty();
    }
    TrackerOptions options = new TrackerOptions(Settings.none());
    Spreader here = tasks -> tasks.stream().map(Task::performShare).toList();
    ScratchSolve solve = new ScratchSolve(homotopy, options, point, system.depth(), 0, here);
    List<double[]> roots = Step1.nonsingular(solve.ends());
    // Of an overdetermined family's square system, some roots are not its own.
    List<End> checked =
        Session.follow(system.checked(), options.forStart(0, system.depth()), point, roots, point);
    return OptionalInt.of(Step1.nonsingular(checked).size());
  }

  /** The instructions in use: {@code avx512}, {@code avx2} or {@code baseline}. */
  public static String vectorTarget() {
    try {
      return Tracker.vectorTarget();
    } catch (RuntimeException e) {
      throw new UnsolvableException(e.getMessage() + ".");
    }
  }

  @Override
  public List<String> notices() {
    return options.notices();
  }

  @Override
  public Step1Result step1(double[] point, boolean random, Spreader spreader) {
    return new Step1(system, options, seed, point, spreader).run(random);
  }

  @Override
  public byte[] perform(byte[] task) {
    return Task.performShare(task);
  }

  @Override
  public Start verify(double[] point, List<double[]> roots, boolean generic) {
    if (roots.isEmpty()) {
      throw new UnsolvableException("There are no start solutions.");
    }
    String text = options.forStart(0, system.depth());
    List<End> ends = Session.follow(system.checked(), text, point, roots, point);
    List<double[]> refined = new ArrayList<>();
    for (End end : ends) {
      if (end.fate() != Fate.NONSINGULAR || !near(roots.get(refined.size()), end.coordinates())) {
        throw new UnsolvableException(
            "Start solution "
                + (refined.size() + 1)
                + (end.isCrossed()
                    ? " is the same root as another."
                    : " is not a nonsingular root at the start point. The solutions and the point"
                        + " must come from the same Step 1."));
      }
      refined.add(end.coordinates());
    }
    return new Start(point, refined, List.of(), generic);
  }

  private static boolean near(double[] given, double[] root) {
    double size = 0;
    double distance = 0;
    for (int k = 0; k < root.length; k++) {
      size += Math.abs(root[k]);
      distance += Math.abs(root[k] - given[k]);
    }
    return distance <= FILE_TOLERANCE * (size > 0 ? size : 1);
  }

  @Override
  public Optional<Start> move(Start from, double[] to, int effort) {
    String text = options.forStart(effort, system.depth());
    List<double[]> moved = new ArrayList<>();
    for (End end : Session.follow(system.unchecked(), text, from.point(), paths(from), to)) {
      if (end.fate() != Fate.NONSINGULAR) {
        return Optional.empty();
      }
      moved.add(end.coordinates());
    }
    int roots = from.roots().size();
    return Optional.of(
        new Start(to, moved.subList(0, roots), moved.subList(roots, moved.size()), from.generic()));
  }

  @Override
  public Solver solver(Start start, int effort, Set<SavedType> saved) {
    String text =
        options.forPoints(effort, system.depth())
            + TrackerOptions.pair("generic", start.generic() ? 1 : 0)
            + TrackerOptions.pair("spares", start.spares().size());
    if (saved.contains(SavedType.MIDPATH_DATA)) {
      // A midpoint belongs to its end only if the path came straight from the start.
      text += TrackerOptions.pair("fast", 0);
    }
    return new Session(system.checked(), text, start.point(), paths(start))
        .keep(saved, system.family());
  }

  @Override
  public Solver scratchSolver(int effort, Set<SavedType> saved) {
    return new ScratchSolver(
        system, options.forPoints(effort, system.depth()), saved, seed + effort);
  }

  private static List<double[]> paths(Start start) {
    List<double[]> all = new ArrayList<>(start.roots());
    all.addAll(start.spares());
    return all;
  }

  @Override
  public void close() {
    // Only solvers hold native memory.
  }
}
