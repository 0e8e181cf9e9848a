package paramotopy.store;

import java.util.List;

/**
 * What a run recorded against its start solutions. A root that they lack is missing at every point,
 * and no point's status tells of it.
 */
public final class Step1Doubts {
  private Step1Doubts() {}

  /** A sentence or two for each; none if nothing is known against them. */
  public static List<String> of(RunState state) {
    long given = state.number(RunState.FOREIGN_ROOTS, -1);
    if (given < 0) {
      return List.copyOf(state.section(RunState.WARNING).values());
    }
    long recounted = state.number(RunState.RECOUNTED_ROOTS, -1);
    return recounted <= given
        ? List.of()
        : List.of(
            "The start file has %,d of the %,d roots at its point. The others are missing at every point."
                .formatted(given, recounted));
  }
}
