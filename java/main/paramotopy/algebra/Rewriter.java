package paramotopy.algebra;

import java.util.ArrayList;
import java.util.List;

/** Copies expressions into another graph, with other expressions in place of the variables. */
public final class Rewriter {
  private final Graph graph;
  private final List<Expr> variables;
  private final List<Expr> horizons;
  private final int[] groupOfVariable;

  /**
   * Copies come out homogeneous in each group, by powers of that group's horizon: its homogenizing
   * variable. A horizon that is the number 1 changes nothing.
   */
  public Rewriter(Graph graph, List<Expr> variables, List<Expr> horizons, int[] groupOfVariable) {
    this.graph = graph;
    this.variables = List.copyOf(variables);
    this.horizons = List.copyOf(horizons);
    this.groupOfVariable = groupOfVariable.clone();
  }

  /** Makes plain copies. */
  public static Rewriter plain(Graph graph, int variables) {
    List<Expr> same = new ArrayList<>();
    for (int i = 0; i < variables; i++) {
      same.add(graph.variable(i));
    }
    return new Rewriter(graph, same, List.of(graph.number(1)), new int[variables]);
  }

  public List<Expr> copy(List<Expr> expressions) {
    List<Expr> nodes = Graph.inOrder(expressions);
    Expr[] copies = new Expr[nodes.get(nodes.size() - 1).id() + 1];
    int[][] degrees = new int[copies.length][];
    for (Expr node : nodes) {
      int[] degree = new int[horizons.size()];
      degrees[node.id()] = degree;
      if (node.op().arity() == 0) {
        copies[node.id()] = leaf(node, degree);
        continue;
      }
      int left = node.left().id();
      int right = node.op().arity() == 2 ? node.right().id() : left;
      Expr a = copies[left];
      Expr b = copies[right];
      for (int g = 0; g < degree.length; g++) {
        if (node.op() == Op.MULTIPLY) {
          degree[g] = degrees[left][g] + degrees[right][g];
        } else {
          degree[g] = Math.max(degrees[left][g], degrees[right][g]);
          a = graph.multiply(a, graph.power(horizons.get(g), degree[g] - degrees[left][g]));
          b = graph.multiply(b, graph.power(horizons.get(g), degree[g] - degrees[right][g]));
        }
      }
      copies[node.id()] = apply(node.op(), a, b);
    }
    List<Expr> copied = new ArrayList<>();
    for (Expr expression : expressions) {
      copied.add(copies[expression.id()]);
    }
    return copied;
  }

  private Expr leaf(Expr node, int[] degree) {
    if (node.op() == Op.VARIABLE) {
      degree[groupOfVariable[node.index()]] = 1;
      return variables.get(node.index());
    }
    return switch (node.op()) {
      case PARAMETER -> graph.parameter(node.index());
      case IMAGINARY_UNIT -> graph.imaginaryUnit();
      case PI -> graph.pi();
      default -> graph.number(node.number());
    };
  }

  private Expr apply(Op op, Expr a, Expr b) {
    return switch (op) {
      case ADD -> graph.add(a, b);
      case SUBTRACT -> graph.subtract(a, b);
      case MULTIPLY -> graph.multiply(a, b);
      case NEGATE -> graph.negate(a);
      case RECIPROCAL -> graph.divide(graph.number(1), a);
      case SIN -> graph.sin(a);
      case COS -> graph.cos(a);
      case EXP -> graph.exp(a);
      default -> graph.realPower(a, b);
    };
  }
}
