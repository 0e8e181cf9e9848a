package paramotopy.engine.builtin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A root that is known exactly, with {@code re, im} for each variable. */
@SuppressWarnings("ArrayRecordComponent")
record Known(int multiplicity, double[] coordinates) {
  /** A real root. */
  static Known root(int multiplicity, double... values) {
    double[] coordinates = new double[2 * values.length];
    Arrays.setAll(coordinates, k -> k % 2 == 0 ? values[k / 2] : 0);
    return new Known(multiplicity, coordinates);
  }

  /** Reads a {@code point} line for each point, then a line for each of its distinct roots. */
  static List<List<Known>> read(Path expected) throws IOException {
    List<List<Known>> points = new ArrayList<>();
    for (String line : Files.readAllLines(expected)) {
      if (line.startsWith("point")) {
        points.add(new ArrayList<>());
      } else {
        double[] numbers =
            Pattern.compile(" +").splitAsStream(line).mapToDouble(Double::parseDouble).toArray();
        Known root = new Known((int) numbers[0], Arrays.copyOfRange(numbers, 1, numbers.length));
        points.get(points.size() - 1).add(root);
      }
    }
    return points;
  }

  boolean isReal() {
    for (int k = 1; k < coordinates.length; k += 2) {
      if (coordinates[k] != 0) {
        return false;
      }
    }
    return true;
  }

  /** Each coordinate must be right relative to its own size; a zero, to that of the root or 1. */
  boolean matches(double[] found) {
    double size = 1;
    for (int k = 0; k < coordinates.length; k += 2) {
      size = Math.max(size, Math.hypot(coordinates[k], coordinates[k + 1]));
    }
    double tolerance = multiplicity == 1 ? 1e-8 : 1e-6;
    boolean close = true;
    for (int k = 0; k < coordinates.length; k += 2) {
      double exact = Math.hypot(coordinates[k], coordinates[k + 1]);
      double error = Math.hypot(found[k] - coordinates[k], found[k + 1] - coordinates[k + 1]);
      close &= error <= tolerance * (exact > 0 ? exact : size);
    }
    return close;
  }

  /**
   * With each variable measured by its largest size among all the roots. A zero matches any small
   * number, so without this a root could claim its neighbour's entry.
   */
  double distance(double[] found, List<Known> all) {
    double sum = 0;
    for (int k = 0; k < coordinates.length; k += 2) {
      double scale = 0;
      for (Known root : all) {
        scale = Math.max(scale, Math.hypot(root.coordinates[k], root.coordinates[k + 1]));
      }
      double error = Math.hypot(found[k] - coordinates[k], found[k + 1] - coordinates[k + 1]);
      sum += scale > 0 ? error / scale : 0;
    }
    return sum;
  }

  @Override
  public String toString() {
    return multiplicity + " x " + Arrays.toString(coordinates);
  }
}
