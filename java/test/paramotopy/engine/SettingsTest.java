package paramotopy.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  @Test
  void namesIgnoreCaseAndValuesKeepTheirDigits() {
    Settings settings =
        Settings.none().with("FinalTol = 1.2345678901234567891e-9").with("maxnumbersteps", "1e5");
    assertEquals(
        Map.of("FINALTOL", "1.2345678901234567891e-9", "MAXNUMBERSTEPS", "100000"),
        settings.explicit());
    assertEquals(1e5, settings.number("MaxNumberSteps", 7));
    assertEquals(7, settings.number("MPTYPE", 7));
    assertFalse(Settings.none().has("FINALTOL"));
  }

  @Test
  void laterSettingsWinAndBertiniDoesNotSeeOurOwn() {
    Settings base = Settings.none().with("MPTYPE=0").with("FASTPATH=0");
    Settings merged = base.withAll(Settings.none().with("MPTYPE=2"));
    assertEquals(base.with("MPTYPE=2"), merged);
    assertEquals(Map.of("MPTYPE", "2"), merged.forBertini());
  }

  @ParameterizedTest
  @CsvSource({
    "FINALTOLL=1e-9,Did you mean FINALTOL?",
    "trakctolbeforeeg=1e-9,Did you mean TRACKTOLBEFOREEG?",
    "COLOUR=1,CONFIG names",
    "FINALTOL,NAME=VALUE",
    "FINALTOL=,positive number",
    "FINALTOL=0,positive number",
    "FINALTOL=NaN,positive number",
    "FINALTOL=1e999999999,positive number",
    "FINALTOL=1e-9; MPTYPE: 0,positive number",
    "MAXNUMBERSTEPS=0.05,whole number",
    "MAXNEWTONITS=1e-999,whole number",
    "MPTYPE=3,from 0 to 2",
    "SAMPLEFACTOR=1,below 1"
  })
  void mistakesAreExplained(String assignment, String explanation) {
    String message =
        assertThrows(UnsolvableException.class, () -> Settings.none().with(assignment))
            .getMessage();
    assertTrue(message.contains(explanation), message);
  }
}
