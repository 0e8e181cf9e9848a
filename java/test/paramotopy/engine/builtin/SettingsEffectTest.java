package paramotopy.engine.builtin;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static paramotopy.engine.builtin.Known.root;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import paramotopy.engine.SavedType;

/** What {@code --set} does to the built-in engine. */
class SettingsEffectTest {
  private static final String QUADRATIC = "a*x^2 + b*x + c : x : a|b|c";

  /** At a = 1e-80 the roots differ in the 40th digit. */
  private static final String CLOSE_PAIR = "x^2 - 2*x + 1 - a : x : a";

  @TempDir Path folder;

  /** The settings are separated by spaces. */
  private Solved solve(String system, String points, String settings) throws IOException {
    List<String> options = new ArrayList<>();
    Pattern.compile(" ").splitAsStream(settings).forEach(s -> options.addAll(List.of("--set", s)));
    return Solved.system(folder, system, points, options.toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FASTPATH=0",
        "FINALTOL=1e-14",
        "FINALTOL=1e-30",
        "TRACKTOLBEFOREEG=1e-10 TRACKTOLDURINGEG=1e-11",
        "MAXSTEPSIZE=0.01 MAXNUMBERSTEPS=100000",
        "MINSTEPSIZEBEFOREEG=1e-14 MINSTEPSIZEDURINGEG=1e-15",
        "ENDGAMEBDRY=0.001 NBHDRADIUS=1e-30",
        "MPTYPE=0",
        "MPTYPE=1 PRECISION=200",
        "AMPMAXPREC=256",
        "SHARPENDIGITS=30"
      })
  void reasonableValuesGiveTheSameRoots(String settings) throws IOException {
    Solved solved = solve(QUADRATIC, "1 -3 2|1 2 1|0 2 1", settings).expect(0);
    solved.assertRoots(0, root(1, 1), root(1, 2));
    solved.assertRoots(1, root(2, -1));
    solved.assertRoots(2, root(1, -0.5));
    assertFalse(solved.printed().contains("No effect"), solved.printed());
  }

  @ParameterizedTest
  @ValueSource(strings = {"MAXNUMBERSTEPS=1", "MAXSTEPSIZE=1e-4 MAXNUMBERSTEPS=50"})
  void tooFewStepsAreReportedAsTheCause(String settings) throws IOException {
    String printed = solve(QUADRATIC, "1 -3 2", settings).expect(2).printed();
    assertTrue(printed.contains("limits on steps"), printed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SECURITYMAXNORM",
        "PATHTRUNCATIONTHRESHOLD",
        "ENDPOINTFINITETHRESHOLD",
        "MAXNORM"
      })
  void aCutOffDropsLargeRoots(String name) throws IOException {
    Solved solved = solve("(a*x - 1)*(x - 2) : x : a", "1e-6 0", name + "=1e4").expect(0);
    solved.assertRoots(0, root(1, 2));
    assertEquals(1, solved.count(SavedType.FAILED_PATHS, 0));
  }

  @Test
  void securityLevel1LiftsTheSecurityCutOff() throws IOException {
    solve("(a*x - 1)*(x - 2) : x : a", "1e-6 0", "SECURITYMAXNORM=1e4 SECURITYLEVEL=1")
        .expect(0)
        .assertRoots(0, root(1, 2), root(1, 1e6));
  }

  @Test
  void anExplicitThresholdDecidesWhatIsReal() throws IOException {
    Solved solved = solve(CLOSE_PAIR, "-1e-12 0|-1e-8 0", "IMAGTHRESHOLD=1e-5").expect(0);
    assertEquals(2, solved.count(SavedType.REAL_SOLUTIONS, 0));
    assertEquals(0, solved.count(SavedType.REAL_SOLUTIONS, 1));
  }

  @Test
  void anExplicitThresholdDecidesWhatIsSingular() throws IOException {
    Solved solved = solve(CLOSE_PAIR, "1e-14 0|0.25 0", "CONDNUMTHRESHOLD=1e4").expect(0);
    assertEquals(2, solved.count(SavedType.SINGULAR_SOLUTIONS, 0));
    assertEquals(0, solved.count(SavedType.SINGULAR_SOLUTIONS, 1));
  }

  @Test
  void sharpenedRootsHaveTheirDigits() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    solve("x^2 - 10*a : x : a", "0.2 0", "SHARPENDIGITS=50")
        .expect(0)
        .record(SavedType.NONSINGULAR_SOLUTIONS, 0)
        .writeTo(text);
    String digits = text.toString(US_ASCII).replace(".", "");
    assertTrue(digits.contains("141421356237309504880168872420969807856967187537"), digits);
  }

  @Test
  void precisionRisesUntilCloseRootsAreToldApart() throws IOException {
    Solved solved = solve(CLOSE_PAIR, "1e-80 0", "MPTYPE=2").expect(0);
    assertEquals(2, solved.count(SavedType.NONSINGULAR_SOLUTIONS, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"MPTYPE=0", "MPTYPE=1 PRECISION=96", "AMPMAXPREC=128"})
  void aCeilingOnPrecisionIsKept(String settings) throws IOException {
    assertEquals(
        0, solve(CLOSE_PAIR, "1e-80 0", settings).count(SavedType.NONSINGULAR_SOLUTIONS, 0));
  }

  @Test
  void randomSeedFixesTheStartPoint() throws IOException {
    assertEquals(startPoint(5), startPoint(5));
    assertNotEquals(startPoint(5), startPoint(6));
  }

  private String startPoint(int seed) throws IOException {
    Path run = solve(QUADRATIC, "1 -3 2", "RANDOMSEED=" + seed).expect(0).run();
    return Files.readString(run.resolve("randompoints_step1"));
  }

  @Test
  void idleSettingsAreNamedAndMisspeltOnesRefused() throws IOException {
    String idle = solve(QUADRATIC, "1 -3 2", "ODEPREDICTOR=2 PRECISION=200").expect(0).printed();
    assertTrue(idle.contains("No effect on the built-in engine: ODEPREDICTOR, PRECISION"), idle);
    String misspelt = solve(QUADRATIC, "1 -3 2", "FINALTOLL=1e-9").expect(2).printed();
    assertTrue(misspelt.contains("Did you mean FINALTOL?"), misspelt);
  }
}
