package paramotopy.engine.builtin;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import paramotopy.algebra.Expr;
import paramotopy.algebra.Family;
import paramotopy.algebra.Graph;
import paramotopy.algebra.Rational;
import paramotopy.algebra.Rewriter;
import paramotopy.engine.builtin.Expansion.Term;

/**
 * H = (1 - t) F + gamma t G, from a random start system G to the scaled family F, with t as a last
 * parameter.
 *
 * <p>A projective one has scaled variables, then a horizon for each group, and holds each group to
 * a random hyperplane. An affine one has the family's own variables.
 */
final class Homotopy {
  private static final long COUNTING_STEPS = 200_000;

  private final Family family;
  private final boolean projective;
  private final int n;
  private final Scaling scaling;
  private final Structure structure;
  private final long paths;
  private final StartSystem start;
  private final Complex[] patch;
  private final Program program;

  /** It is scaled as suits {@code point}. Only an affine one has the system's checks. */
  Homotopy(SquareSystem system, double[] point, boolean projective, RandomGenerator random) {
    this.family = system.family();
    this.projective = projective;
    n = family.variables().size();
    List<List<Term>> terms = Expansion.of(family, point).orElse(List.of());
    scaling = new Scaling(n, terms);
    structure = cheapest(terms);
    paths = structure.paths(Long.MAX_VALUE);
    start = new StartSystem(structure, random);
    patch = new Complex[n + structure.groupCount()];
    Arrays.setAll(patch, i -> Complex.random(random));
    program = write(Complex.random(random), projective ? List.of() : system.checks());
  }

  /** The fitted structure is denser to track, so it has to save half of the paths. */
  private Structure cheapest(List<List<Term>> terms) {
    Structure best = Structure.totalDegree(family);
    if (family.groupSizes().size() > 1) {
      Structure grouped = Structure.multihomogeneous(family);
      best = grouped.paths(Long.MAX_VALUE) < best.paths(Long.MAX_VALUE) ? grouped : best;
    }
    if (terms.isEmpty()) {
      return best;
    }
    Structure fitted = Structure.fitted(terms);
    return fitted.paths(COUNTING_STEPS) <= best.paths(Long.MAX_VALUE) / 2 ? fitted : best;
  }

  private Program write(Complex gamma, List<Expr> checks) {
    Graph graph = new Graph();
    List<Expr> own = new ArrayList<>();
    List<Expr> scaled = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      Expr x = graph.variable(i);
      own.add(projective ? graph.multiply(powerOfTwo(graph, scaling.variable(i)), x) : x);
      scaled.add(projective ? x : graph.multiply(powerOfTwo(graph, -scaling.variable(i)), x));
    }
    List<Expr> horizons = new ArrayList<>();
    for (int g = 0; g < structure.groupCount(); g++) {
      horizons.add(projective ? graph.variable(n + g) : graph.number(1));
    }
    List<Expr> all = new ArrayList<>(family.functions());
    all.addAll(checks);
    List<Expr> targets = new Rewriter(graph, own, horizons, structure.groups()).copy(all);
    int parameters = family.parameters().size();
    Expr t = graph.parameter(parameters);
    List<Expr> functions = new ArrayList<>();
    for (int f = 0; f < n; f++) {
      Expr weight =
          graph.multiply(
              powerOfTwo(graph, scaling.function(f)), graph.subtract(graph.number(1), t));
      Expr from = start.function(f, graph, scaled, horizons);
      functions.add(
          graph.add(
              graph.multiply(weight, targets.get(f)),
              graph.multiply(graph.multiply(gamma.in(graph), t), from)));
    }
    for (int g = 0; projective && g < horizons.size(); g++) {
      Expr plane = graph.number(-1);
      for (int i = 0; i < patch.length; i++) {
        if (groupOf(i) == g) {
          plane = graph.add(plane, graph.multiply(patch[i].in(graph), graph.variable(i)));
        }
      }
      functions.add(plane);
    }
    return Program.of(functions, targets.subList(n, targets.size()), parameters + 1);
  }

  private static Expr powerOfTwo(Graph graph, int exponent) {
    Rational power = new Rational(BigInteger.ONE.shiftLeft(Math.abs(exponent)), BigInteger.ONE);
    return graph.number(exponent < 0 ? power.reciprocal() : power);
  }

  private int groupOf(int coordinate) {
    return coordinate < n ? structure.groups()[coordinate] : coordinate - n;
  }

  Program program() {
    return program;
  }

  long paths() {
    return paths;
  }

  /** What kind of start system it has. */
  String kind() {
    return structure.name();
  }

  Scaling scaling() {
    return scaling;
  }

  /** What the tracker must know of it. */
  String options() {
    StringBuilder text = new StringBuilder(TrackerOptions.pair("hidden", 1));
    for (int i = n; projective && i < patch.length; i++) {
      text.append(TrackerOptions.pair("horizon", i));
    }
    return text.append(TrackerOptions.pair("scaled", projective ? 1 : 0)).toString();
  }

  /** A point of the family, with t after it. */
  static double[] at(double[] point, double t) {
    double[] extended = Arrays.copyOf(point, point.length + 2);
    extended[point.length] = t;
    return extended;
  }

  /** Gives each root at t = 1. */
  void forEachStart(Consumer<double[]> consumer) {
    start.forEachRoot(root -> consumer.accept(projective ? onPatch(root) : unscaled(root)));
  }

  private double[] onPatch(Complex[] root) {
    Complex[] x = Arrays.copyOf(root, patch.length);
    Arrays.fill(x, n, x.length, Complex.ONE);
    Complex[] heights = new Complex[x.length - n];
    Arrays.fill(heights, Complex.ZERO);
    for (int i = 0; i < x.length; i++) {
      heights[groupOf(i)] = heights[groupOf(i)].plus(patch[i].times(x[i]));
    }
    double[] coordinates = new double[2 * x.length];
    for (int i = 0; i < x.length; i++) {
      x[i].over(heights[groupOf(i)]).store(coordinates, i);
    }
    return coordinates;
  }

  private double[] unscaled(Complex[] root) {
    double[] coordinates = new double[2 * n];
    for (int i = 0; i < n; i++) {
      root[i].times(Math.scalb(1.0, scaling.variable(i))).store(coordinates, i);
    }
    return coordinates;
  }

  /** The family's variables at a point of a projective homotopy. At infinity they are just huge. */
  double[] affine(double[] coordinates) {
    Complex[] root = new Complex[n];
    for (int i = 0; i < n; i++) {
      Complex horizon = Complex.at(coordinates, n + groupOf(i));
      root[i] =
          Complex.at(coordinates, i).over(horizon.norm() > 0 ? horizon : new Complex(1e-30, 0));
    }
    return unscaled(root);
  }
}
