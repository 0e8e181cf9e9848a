package paramotopy.engine.builtin;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import paramotopy.algebra.Degrees;
import paramotopy.algebra.Expr;
import paramotopy.algebra.Family;
import paramotopy.algebra.Graph;
import paramotopy.algebra.Op;
import paramotopy.algebra.Rational;
import paramotopy.algebra.Rewriter;
import paramotopy.engine.UnsolvableException;

/**
 * A family with as many functions as variables. The surplus functions of an overdetermined one,
 * those of the lowest degree, are added to the others in random multiples. That keeps its isolated
 * roots and adds some that are none of its own, the spares.
 *
 * @param checks the functions as they were given, if they differ; of the same graph
 * @param unchecked the square functions alone
 * @param checked the same, with the checks
 * @param depth the digits that decide whether a point is singular or only nearly so
 */
record SquareSystem(
    Family family, List<Expr> checks, Program unchecked, Program checked, int depth) {
  /** The multiples are the same in every run, so that stored spares stay valid. */
  private static final long SEED = 0x5eed;

  /** A double has 17 digits, so a parameter can miss a special value by that little. */
  static final int LEAST_DEPTH = 22;

  static SquareSystem of(Family family) {
    int n = family.variables().size();
    int parameters = family.parameters().size();
    if (family.functions().size() < n) {
      throw new UnsolvableException(
          "The system is underdetermined: with fewer functions than variables, no root is"
              + " isolated.");
    }
    if (family.functions().size() == n) {
      Program program = Program.of(family.functions(), List.of(), parameters);
      return new SquareSystem(family, List.of(), program, program, depth(family));
    }
    Graph graph = new Graph();
    List<Expr> all = Rewriter.plain(graph, n).copy(family.functions());
    List<Expr> square = mix(graph, all, Degrees.total(family), n);
    return new SquareSystem(
        new Family(family.variables(), family.groupSizes(), family.parameters(), square),
        all,
        Program.of(square, List.of(), parameters),
        Program.of(square, all, parameters),
        depth(family));
  }

  /** The multiples are real, so that a real system stays real. */
  private static List<Expr> mix(Graph graph, List<Expr> functions, int[] degrees, int n) {
    List<Integer> order = new ArrayList<>();
    for (int f = 0; f < functions.size(); f++) {
      order.add(f);
    }
    order.sort(Comparator.comparingInt(f -> -degrees[f]));
    Random random = new Random(SEED);
    List<Expr> square = new ArrayList<>();
    for (int kept : order.subList(0, n)) {
      Expr sum = functions.get(kept);
      for (int surplus : order.subList(n, order.size())) {
        double multiple = random.nextDouble(0.3, 1) * (random.nextBoolean() ? 1 : -1);
        Expr factor = graph.number(Rational.of(new BigDecimal(multiple)));
        sum = graph.add(sum, graph.multiply(factor, functions.get(surplus)));
      }
      square.add(sum);
    }
    return square;
  }

  /** Literals that are very long, large or small can bring roots nearer together still. */
  private static int depth(Family family) {
    int longest = 0;
    for (Expr node : Graph.inOrder(family.functions())) {
      if (node.op() == Op.NUMBER) {
        Rational number = node.number();
        BigDecimal larger = new BigDecimal(number.numerator().abs().max(number.denominator()));
        BigDecimal rounded = larger.round(MathContext.DECIMAL32);
        longest = Math.max(longest, rounded.precision() - rounded.scale());
      }
    }
    return LEAST_DEPTH + Math.max(0, longest - 14);
  }
}
