package paramotopy.input;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.function.Executable;
import paramotopy.algebra.Evaluator;
import paramotopy.algebra.Family;
import paramotopy.points.Batch;
import paramotopy.points.Points;

/** Short ways to write inputs in tests, and to look at what was read. */
public final class Inputs {
  private Inputs() {}

  /** An input with one function of x, the parameter a, and these custom lines. */
  public static String withFunction(String function, String custom) {
    return "1 1 1 0\n" + function + "\nx\n0\na 0 0 1 0 2\n" + custom;
  }

  /** Reads an input in which {@code |} ends a line. */
  public static Definition define(String text) {
    return InputReader.define("in", text.replace('|', '\n'), 1);
  }

  public static Family family(String text) {
    return define(text).family();
  }

  /** The functions' values where the variables are 2, 3, ... and the parameters 0.5, 1.5, ... */
  static double[] values(Family family) {
    double[] variables = new double[2 * family.variables().size()];
    double[] parameters = new double[2 * family.parameters().size()];
    Arrays.setAll(variables, i -> i % 2 == 0 ? 2 + i / 2.0 : 0);
    Arrays.setAll(parameters, i -> i % 2 == 0 ? 0.5 + i / 2.0 : 0);
    return Evaluator.evaluate(family.functions(), variables, parameters);
  }

  /** Every point, one after another. */
  public static double[] all(Points points) {
    Batch batch = new Batch(points.parameters());
    points.read(0, (int) points.size(), batch);
    return Arrays.copyOf(batch.values(), 2 * points.parameters() * batch.size());
  }

  /** Asserts a clean refusal whose message has all of these parts. */
  static void assertRefused(Executable reading, String... parts) {
    String message = assertThrows(InputException.class, reading).getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), () -> "no '" + part + "' in:\n" + message);
    }
  }
}
