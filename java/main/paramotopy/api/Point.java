package paramotopy.api;

import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Complex coordinates: the values of the parameters, or those of the variables at a root, in the
 * order of their declaration. Immutable.
 *
 * <p>A parameter's exact value is the shortest decimal that gives its double, so 0.6 is 3/5.
 */
public final class Point {
  private final double[] parts;

  /** Takes over the array. */
  Point(double[] parts) {
    this.parts = parts;
  }

  /** A point with real coordinates. */
  public static Point real(double... values) {
    return complex(values, new double[values.length]);
  }

  /** A point with these real and imaginary parts, which must be finite and equally many. */
  public static Point complex(double[] re, double[] im) {
    if (re.length != im.length) {
      throw new IllegalArgumentException(
          re.length + " real parts but " + im.length + " imaginary ones");
    }
    double[] parts = new double[2 * re.length];
    Arrays.setAll(parts, i -> (i % 2 == 0 ? re : im)[i / 2]);
    if (!Arrays.stream(parts).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("A point must be finite, not " + new Point(parts));
    }
    return new Point(parts);
  }

  /** The number of coordinates. */
  public int size() {
    return parts.length / 2;
  }

  /** The real part of a coordinate, from 0. */
  public double re(int coordinate) {
    return parts[2 * coordinate];
  }

  /** The imaginary part of a coordinate, from 0. */
  public double im(int coordinate) {
    return parts[2 * coordinate + 1];
  }

  double[] parts() {
    return parts;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point point && Arrays.equals(parts, point.parts);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(parts);
  }

  /** For people; the form may change. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < size(); i++) {
      text.add(re(i) + (im(i) == 0 ? "" : (im(i) < 0 ? "" : "+") + im(i) + "i"));
    }
    return text.toString();
  }
}
