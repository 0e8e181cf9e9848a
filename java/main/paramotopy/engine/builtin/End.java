package paramotopy.engine.builtin;

import java.util.Arrays;
import paramotopy.engine.Root;

/** How one path ended: a row of {@code pt_ends}. Immutable. */
final class End {
  /** The doubles in a row before its coordinates. */
  static final int MEMBERS = 12;

  private static final int FATE = 0;
  private static final int STOP = 1;
  private static final int REAL = 2;
  private static final int POSITIVE = 3;
  private static final int WINDING = 4;
  private static final int MULTIPLICITY = 6;
  private static final int LEADER = 7;
  private static final int CONDITION = 9;
  private static final int ENDGAME = -15;
  private static final int CROSSED = -50;
  private static final int NOT_A_SOLUTION = -98;

  /** In the order of the native enumeration. */
  enum Fate {
    NONSINGULAR,
    SINGULAR,
    DIVERGED,
    FAILED
  }

  private static final Fate[] FATES = Fate.values();

  private final double[] row;

  End(double[] row) {
    this.row = row;
  }

  /** A simple root of which nothing more is known. */
  static End nonsingular(double[] coordinates) {
    double[] row = new double[MEMBERS];
    row[WINDING] = 1;
    row[MULTIPLICITY] = 1;
    return new End(row).with(coordinates, 0);
  }

  Fate fate() {
    return FATES[(int) row[FATE]];
  }

  boolean isRoot() {
    return fate() == Fate.NONSINGULAR || fate() == Fate.SINGULAR;
  }

  /** Whether this solves the squared-up system, but not the family. */
  boolean isSpare() {
    return row[STOP] == NOT_A_SOLUTION;
  }

  /** Whether the path was followed to the last stage, and showed no end. */
  boolean isUndecided() {
    return row[STOP] == ENDGAME;
  }

  double condition() {
    return row[CONDITION];
  }

  boolean isCrossed() {
    return row[STOP] == CROSSED;
  }

  /** The first path of the same call that has this root. */
  int leader() {
    return (int) row[LEADER];
  }

  double[] coordinates() {
    return Arrays.copyOfRange(row, MEMBERS, row.length);
  }

  Root root() {
    return new Root(
        coordinates(),
        fate() == Fate.SINGULAR,
        row[REAL] != 0,
        row[POSITIVE] != 0,
        (int) row[MULTIPLICITY],
        (int) row[WINDING]);
  }

  /** This end in other coordinates, and in another numbering of the paths. */
  End with(double[] coordinates, int leader) {
    double[] changed = Arrays.copyOf(row, MEMBERS + coordinates.length);
    System.arraycopy(coordinates, 0, changed, MEMBERS, coordinates.length);
    changed[LEADER] = leader;
    return new End(changed);
  }

  /** This end as a failure, since another path has the same nonsingular root. */
  End crossed() {
    double[] changed = row.clone();
    changed[FATE] = FATES.length - 1;
    changed[STOP] = CROSSED;
    changed[REAL] = 0;
    changed[POSITIVE] = 0;
    return new End(changed);
  }

  double[] row() {
    return row.clone();
  }
}
