package paramotopy.engine.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/**
 * A random family whose roots are known at every point.
 *
 * <p>In hidden coordinates u, function i is a product of factors {@code q u[i] - p}. Equal values
 * of p give multiple roots, and q = 0 sends roots to infinity. The solver sees u only as a
 * unimodular mixture of its own variables, with the functions mixed too, and with every variable,
 * parameter and function scaled by a power of ten.
 */
final class PlantedSystem {
  final List<String> rows = new ArrayList<>();
  final List<List<Known>> roots = new ArrayList<>();
  final String system;

  private final SplittableRandom random;
  private final int size;
  private final int[] degrees;
  private final int[] variableScales;
  private final int[] parameterScales;

  /** The matrix that gives u from the unscaled variables, and its inverse. */
  private final long[][] mixing;

  private final long[][] inverse;

  /** The scales are up to {@code 10^decades} either way. */
  PlantedSystem(long seed, int decades, int points) {
    random = new SplittableRandom(seed).split();
    size = 1 + random.nextInt(3);
    degrees = random.ints(size, 2, 7 - size).toArray();
    variableScales = random.ints(size, -decades, decades + 1).toArray();
    parameterScales = random.ints(size, -decades, decades + 1).toArray();
    mixing = new long[size][size];
    inverse = new long[size][size];
    mix();
    system = functions(decades) + ":" + names();
    for (int point = 0; point < points; point++) {
      plant();
    }
  }

  private void mix() {
    for (int i = 0; i < size; i++) {
      mixing[i][i] = 1;
      inverse[i][i] = 1;
    }
    for (int shear = 0; shear < 2 * (size - 1); shear++) {
      int row = random.nextInt(size);
      int other = (row + 1 + random.nextInt(size - 1)) % size;
      int times = random.nextInt(1, 3) * (random.nextBoolean() ? 1 : -1);
      for (int k = 0; k < size; k++) {
        mixing[row][k] += times * mixing[other][k];
        inverse[k][other] -= times * inverse[k][row];
      }
    }
  }

  private String functions(int decades) {
    StringJoiner functions = new StringJoiner("|");
    String previous = "0";
    for (int i = 0; i < size; i++) {
      StringJoiner u = new StringJoiner(" + ", "(", ")");
      for (int k = 0; k < size; k++) {
        u.add(mixing[i][k] + "*z" + k + "/1e" + variableScales[k]);
      }
      StringJoiner product = new StringJoiner("*");
      for (int j = 0; j < degrees[i]; j++) {
        product.add(
            "(%s*%s - p%d_%d/1e%d)".formatted(j == 0 ? "q" + i : "1", u, i, j, parameterScales[i]));
      }
      int scale = random.nextInt(-decades, decades + 1);
      functions.add("1e%d*(%s + %d*%s)".formatted(scale, product, random.nextInt(-1, 2), previous));
      previous = product.toString();
    }
    return functions.toString();
  }

  private String names() {
    StringJoiner variables = new StringJoiner(",");
    StringJoiner parameters = new StringJoiner("|");
    for (int i = 0; i < size; i++) {
      variables.add("z" + i);
      parameters.add("q" + i);
      for (int j = 0; j < degrees[i]; j++) {
        parameters.add("p" + i + "_" + j);
      }
    }
    return variables + ":" + parameters;
  }

  /** Adds a point. Its values are few multiples of 1/4, so that they often coincide. */
  private void plant() {
    StringJoiner row = new StringJoiner(" ");
    List<Known> partial = List.of(new Known(1, new double[2 * size]));
    for (int i = 0; i < size; i++) {
      boolean diverges = random.nextInt(5) == 0;
      row.add(diverges ? "0 0" : "1 0");
      List<List<Double>> values = new ArrayList<>();
      for (int j = 0; j < degrees[i]; j++) {
        List<Double> p =
            diverges && j == 0
                ? List.of(1.0, 0.0)
                : List.of(random.nextInt(-1, 3) * 1.25, random.nextInt(6) == 0 ? 0.75 : 0);
        row.add("%se%d %se%2$d".formatted(p.get(0), parameterScales[i], p.get(1)));
        values.add(p);
      }
      partial = extend(partial, i, values.subList(diverges ? 1 : 0, values.size()));
    }
    rows.add(row.toString());
    for (Known root : partial) {
      for (int k = 0; k < 2 * size; k++) {
        root.coordinates()[k] *= Math.pow(10, variableScales[k / 2]);
      }
    }
    roots.add(partial);
  }

  /** Combines each root so far with each distinct value of u[i]. */
  private List<Known> extend(List<Known> partial, int i, List<List<Double>> values) {
    List<Known> extended = new ArrayList<>();
    for (List<Double> value : values.stream().distinct().toList()) {
      int times = (int) values.stream().filter(value::equals).count();
      for (Known root : partial) {
        double[] z = root.coordinates().clone();
        for (int k = 0; k < z.length; k++) {
          z[k] += (double) inverse[k / 2][i] * value.get(k % 2);
        }
        extended.add(new Known(root.multiplicity() * times, z));
      }
    }
    return extended;
  }
}
