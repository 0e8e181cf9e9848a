package paramotopy.analysis.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisTest {
  @ParameterizedTest
  @CsvSource({
    "-0.1, 10.1, false, 0 2 4 6 8 10",
    "-1.5, 1.5, false, −1.5 −1.0 −0.5 0 0.5 1.0 1.5",
    "0, 3e-12, false, 0 1×10⁻¹² 2×10⁻¹² 3×10⁻¹²",
    "4999.99, 5000.01, false, 4999.990 4999.995 5000.000 5000.005 5000.010",
    "-0.5, 2.5, true, 0 1 2"
  })
  void ticksAreRoundAndInTheAxissOwnUnits(double low, double high, boolean whole, String labels) {
    var ticks = new Axis("a", low, high, whole).ticks(270, Figure.SMALL_TYPE, true);
    assertEquals(labels, String.join(" ", ticks.stream().map(Axis.Tick::label).toList()));
  }
}
