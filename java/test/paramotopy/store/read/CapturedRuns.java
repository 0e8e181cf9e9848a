package paramotopy.store.read;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Run folders that the original wrote. A test that asks for one is skipped where it is absent. */
public final class CapturedRuns {
  private CapturedRuns() {}

  /** A 3 x 3 mesh with every type saved, two failure passes and gathered data. */
  public static Path mesh() {
    return find("a-mesh/bfiles_quad");
  }

  /** A sample with a complex point, and no list of singular solutions. */
  public static Path sample() {
    return find("b-sample/bfiles_bilinear");
  }

  /** A search over 8 points, of which 1, 2 and 4 were accepted. */
  public static Path search() {
    return find("c-search/bfiles_posroots");
  }

  private static Path find(String name) {
    Path run = Path.of("../shared/compat/runs", name, "run0").toAbsolutePath();
    assumeTrue(Files.isDirectory(run), "the original's captured runs are not in ../shared");
    return run;
  }
}
