package paramotopy.engine.builtin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import paramotopy.engine.Spreader;
import paramotopy.engine.builtin.End.Fate;

/**
 * One solve of a family at a point, along every path of a projective homotopy.
 *
 * <p>A few hundred paths all get the full endgame. Where there are more, most go to infinity, and
 * are screened out by their steady growth. The rest then get it, and any that failed or crossed are
 * tracked again.
 */
final class ScratchSolve {
  /** Paths in hand at a time. */
  private static final int ROUND = 256 * Task.SHARE;

  /** Beyond this many, paths that diverged are counted but not listed. */
  private static final int MOST_LISTED = 50_000;

  private static final int SCREEN_DECADES = 10;
  private static final int RETRIES = 2;

  private final Homotopy homotopy;
  private final TrackerOptions options;
  private final double[] point;
  private final int depth;
  private final int effort;
  private final List<double[]> starts = new ArrayList<>();
  private final List<End> ends = new ArrayList<>();
  private int retracked;

  /** Solves. {@code depth} is as in {@link SquareSystem}. */
  ScratchSolve(
      Homotopy homotopy,
      TrackerOptions options,
      double[] point,
      int depth,
      int effort,
      Spreader spreader) {
    this.homotopy = homotopy;
    this.options = options;
    this.point = point;
    this.depth = depth + 2 * Math.max(0, homotopy.scaling().decades() - 3);
    this.effort = effort;
    int screen =
        homotopy.paths() <= Task.SHARE
            ? 0
            : SCREEN_DECADES * (1 + effort) + this.depth - SquareSystem.LEAST_DEPTH;
    List<double[]> round = new ArrayList<>();
    homotopy.forEachStart(
        start -> {
          round.add(start);
          if (round.size() == ROUND) {
            track(round, screen, spreader);
          }
        });
    track(round, screen, spreader);
    List<Integer> doubtful = doubtful();
    for (int retry = 1; retry <= RETRIES && !doubtful.isEmpty(); retry++) {
      retracked = Math.max(retracked, doubtful.size());
      List<Integer> settling = new ArrayList<>(doubtful);
      settling.removeIf(path -> screen > 0 && !ends.get(path).isUndecided());
      List<Integer> growing = new ArrayList<>(doubtful);
      growing.removeAll(Set.copyOf(settling));
      trackAgain(settling, effort + retry, 0);
      trackAgain(growing, effort + retry, screen);
      doubtful = doubtful();
    }
    for (int path : doubtful) {
      if (ends.get(path).fate() == Fate.NONSINGULAR) {
        ends.set(path, ends.get(path).crossed());
      }
    }
  }

  private Task task(List<double[]> roots, int attempt, int screen) {
    String text =
        options.forStart(attempt, depth)
            + homotopy.options()
            + TrackerOptions.pair("screen", screen);
    return new Task(homotopy.program(), text, Homotopy.at(point, 1), Homotopy.at(point, 0), roots);
  }

  /** Takes the paths out of {@code round}. */
  private void track(List<double[]> round, int screen, Spreader spreader) {
    List<End> found = task(round, effort, screen).spread(spreader);
    for (int k = 0; k < found.size(); k++) {
      End end = found.get(k);
      if (end.fate() != Fate.DIVERGED || ends.size() < MOST_LISTED) {
        int leader = screen == 0 ? end.leader() : ends.size();
        starts.add(round.get(k));
        ends.add(end.with(homotopy.affine(end.coordinates()), leader));
      }
    }
    round.clear();
  }

  private void trackAgain(List<Integer> paths, int attempt, int screen) {
    if (paths.isEmpty()) {
      return;
    }
    List<double[]> roots = new ArrayList<>();
    for (int path : paths) {
      roots.add(starts.get(path));
    }
    List<End> found = task(roots, attempt, screen).perform();
    for (int k = 0; k < found.size(); k++) {
      End end = found.get(k);
      ends.set(paths.get(k), end.with(homotopy.affine(end.coordinates()), paths.get(end.leader())));
    }
  }

  /** The paths that failed, or share a nonsingular root. */
  private List<Integer> doubtful() {
    Set<Integer> doubtful = new TreeSet<>();
    RootSet roots = new RootSet(homotopy.scaling());
    Map<Integer, Integer> finders = new HashMap<>();
    for (int path = 0; path < ends.size(); path++) {
      End end = ends.get(path);
      if (end.fate() == Fate.FAILED) {
        doubtful.add(path);
      } else if (end.fate() == Fate.NONSINGULAR) {
        Integer earlier = finders.put(roots.add(end.coordinates()), path);
        if (earlier != null) {
          doubtful.addAll(List.of(earlier, path));
        }
      }
    }
    return List.copyOf(doubtful);
  }

  Homotopy homotopy() {
    return homotopy;
  }

  /** In the family's variables, as are the start roots. */
  List<End> ends() {
    return ends;
  }

  List<double[]> starts() {
    List<double[]> affine = new ArrayList<>();
    for (double[] start : starts) {
      affine.add(homotopy.affine(start));
    }
    return affine;
  }

  int count(Fate fate) {
    int count = 0;
    for (End end : ends) {
      count += end.fate() == fate ? 1 : 0;
    }
    return count;
  }

  /** Whether any path failed, or ended at or very near a singular root. */
  boolean troubled() {
    for (End end : ends) {
      if (end.fate() != Fate.DIVERGED
          && (end.fate() != Fate.NONSINGULAR || end.condition() > 1e7)) {
        return true;
      }
    }
    return false;
  }

  /** How many paths were tracked more than once. */
  int retracked() {
    return retracked;
  }
}
