package paramotopy.engine;

import java.util.List;
import java.util.Map;

/**
 * The outcome of Step 1.
 *
 * @param paths how many paths the start system has
 * @param confirmations what confirmed the number of roots, a phrase each
 * @param warnings sentences that the user should read before trusting Step 2
 * @param files the contents of the {@code step1} folder by file name, but for {@code input}
 * @param doubtful whether a warning says that nonsingular roots are or may be missing
 */
public record Step1Result(
    Start start,
    long paths,
    List<String> confirmations,
    List<String> warnings,
    Map<String, byte[]> files,
    boolean doubtful) {

  /** A result that gives no reason to think that roots are missing. */
  public Step1Result(
      Start start,
      long paths,
      List<String> confirmations,
      List<String> warnings,
      Map<String, byte[]> files) {
    this(start, paths, confirmations, warnings, files, false);
  }
}
