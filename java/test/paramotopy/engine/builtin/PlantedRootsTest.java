package paramotopy.engine.builtin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Recovers the roots and multiplicities of random systems that were built from them. */
class PlantedRootsTest {
  private static final int POINTS = 4;

  @TempDir Path folder;

  static LongStream seeds() {
    return Solved.seeds(12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void inMixedCoordinates(long seed) throws IOException {
    recover(seed, 0);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void withScalesUpTo1e8EitherWay(long seed) throws IOException {
    recover(seed, 8);
  }

  private void recover(long seed, int decades) throws IOException {
    PlantedSystem planted = new PlantedSystem(seed, decades, POINTS);
    String rows = String.join("|", planted.rows);
    Solved solved = Solved.system(folder, planted.system, rows, "--seed", Long.toString(seed));
    String problem = planted.system + "\n" + rows + "\n" + solved.printed();
    assertEquals(0, solved.cli().status(), problem);
    for (int point = 0; point < POINTS; point++) {
      assertEquals(List.of(), solved.faults(point, planted.roots.get(point)), problem);
    }
  }
}
