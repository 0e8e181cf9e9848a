package paramotopy.engine.bertini;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static paramotopy.engine.Families.family;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paramotopy.engine.Settings;
import paramotopy.engine.Step1Result;

class FirstSolveTest {
  private static final double[] TINY = {6e-21, 8e-21};

  @TempDir Path scratch;

  @BeforeEach
  void needBertini() {
    RealBertini.assumeInstalled();
  }

  @ParameterizedTest
  @CsvSource({"z^2 + p, 2", "(z^2 + p)*(z - 1), 3", "p*z^2 + z + 1, 2"})
  void aDrawnPointThatHidesRootsGivesWayToOneOfSizeOne(String function, int roots) {
    Step1Result result = step1(function, TINY, true, Settings.none());

    assertEquals(roots, result.start().roots().size());
    assertEquals(1, Math.hypot(result.start().point()[0], result.start().point()[1]), 0.3);
    assertFalse(result.doubtful());
  }

  @Test
  void theUsersPointIsKept() {
    Step1Result result = step1("(z^2 + p)*(z - 1)", TINY, false, Settings.none());
    assertArrayEquals(TINY, result.start().point());
  }

  @Test
  void failedPathsPutTheResultInDoubt() {
    // Double precision cannot tell where the paths of the multiple root end.
    Settings settings =
        Settings.none().with("MPTYPE=0").with("MAXCYCLENUM=2").with("FINALTOL=1e-14");
    Step1Result result = step1("(z - 2)^7*(z - p)", new double[] {0.6, 0.8}, true, settings);
    assertTrue(result.doubtful(), result.warnings().toString());
  }

  private Step1Result step1(String function, double[] point, boolean drawn, Settings settings) {
    try (var engine = BertiniEngine.open(family("z", "p", function), settings, 7, null, scratch)) {
      return engine.step1(point, drawn, tasks -> tasks.stream().map(engine::perform).toList());
    }
  }
}
