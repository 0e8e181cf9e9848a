package paramotopy.algebra;

import java.util.List;

/**
 * A family of systems F(z; p) = 0, polynomial in the variables z.
 *
 * @param variables names, group after group
 * @param groupSizes how many variables each group has
 * @param parameters names, in declaration order
 * @param functions expressions of one graph, at least as many as there are variables
 */
public record Family(
    List<String> variables,
    List<Integer> groupSizes,
    List<String> parameters,
    List<Expr> functions) {

  public Family {
    variables = List.copyOf(variables);
    groupSizes = List.copyOf(groupSizes);
    parameters = List.copyOf(parameters);
    functions = List.copyOf(functions);
  }
}
