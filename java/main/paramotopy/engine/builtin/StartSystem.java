package paramotopy.engine.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import paramotopy.algebra.Expr;
import paramotopy.algebra.Graph;
import paramotopy.engine.builtin.Structure.Factor;

/** A random system of a given {@link Structure}. A factor of degree d is L^d - 1, for linear L. */
final class StartSystem {
  private final Structure structure;
  private final int n;

  /** The coefficients of each L, by function, factor and variable. */
  private final Complex[][][] forms;

  StartSystem(Structure structure, RandomGenerator random) {
    this.structure = structure;
    n = structure.functions().size();
    forms = new Complex[n][][];
    for (int f = 0; f < n; f++) {
      forms[f] = new Complex[factors(f).size()][n];
      for (int k = 0; k < forms[f].length; k++) {
        BitSet variables = factors(f).get(k).variables();
        double size = structure.diagonal() ? 1 : 1 / Math.sqrt(variables.cardinality());
        for (int i = 0; i < n; i++) {
          boolean present = structure.diagonal() ? i == f : variables.get(i);
          forms[f][k][i] = present ? Complex.random(random).times(size) : Complex.ZERO;
        }
      }
    }
  }

  private List<Factor> factors(int f) {
    return structure.functions().get(f);
  }

  /** Function f, made homogeneous by the horizon of each group. */
  Expr function(int f, Graph graph, List<Expr> variables, List<Expr> horizons) {
    Expr product = graph.number(1);
    for (int k = 0; k < forms[f].length; k++) {
      Expr form = graph.number(0);
      for (int i = 0; i < n; i++) {
        if (forms[f][k][i].norm() > 0) {
          form = graph.add(form, graph.multiply(forms[f][k][i].in(graph), variables.get(i)));
        }
      }
      Factor factor = factors(f).get(k);
      Expr horizon = horizons.get(structure.groups()[factor.variables().nextSetBit(0)]);
      Expr difference =
          graph.subtract(graph.power(form, factor.degree()), graph.power(horizon, factor.degree()));
      product = graph.multiply(product, difference);
    }
    return product;
  }

  /** Gives every root, always in the same order, without holding them all. */
  void forEachRoot(Consumer<Complex[]> consumer) {
    Cells cells =
        new Cells(
            structure.functions(),
            Long.MAX_VALUE,
            cell -> {
              solve(cell, consumer);
              return true;
            });
    cells.search();
  }

  /** Sets each chosen L to each of its roots of unity in turn, as an odometer counts. */
  private void solve(int[] cell, Consumer<Complex[]> consumer) {
    Complex[][] matrix = new Complex[n][];
    Arrays.setAll(matrix, f -> forms[f][cell[f]].clone());
    Linear linear = new Linear(matrix);
    List<Integer> degrees = new ArrayList<>();
    for (int f = 0; f < n; f++) {
      degrees.add(factors(f).get(cell[f]).degree());
    }
    int[] digits = new int[n];
    Complex[] right = new Complex[n];
    Arrays.fill(right, Complex.ONE);
    for (int f = 0; f < n; ) {
      consumer.accept(linear.solve(right));
      for (f = 0; f < n; f++) {
        digits[f] = (digits[f] + 1) % degrees.get(f);
        right[f] = Complex.turn((double) digits[f] / degrees.get(f));
        if (digits[f] > 0) {
          break;
        }
      }
    }
  }
}
