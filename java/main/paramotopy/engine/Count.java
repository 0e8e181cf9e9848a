package paramotopy.engine;

/** What is counted at each point. A root of multiplicity m counts m times. */
public enum Count {
  NONSINGULAR,
  SINGULAR,
  /** Real roots, singular or not. */
  REAL,
  /** Real roots with no negative coordinate. */
  POSITIVE,
  /** Paths that went to infinity: a fact about the point, not a fault. */
  DIVERGED,
  /** Paths whose end is unknown. A point with any is unresolved. */
  FAILED,
  /** Nonsingular roots whose scaled condition number is above 10^6. */
  ILL_CONDITIONED
}
