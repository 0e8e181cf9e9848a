import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import paramotopy.api.Point;
import paramotopy.api.Problem;
import paramotopy.api.Solver;

/** Prints the real steady states of x' = a + 3x - x^3, which folds at a = -2 and a = 2. */
public class Fold {
  public static void main(String[] args) {
    Problem problem =
        Problem.builder().variables("x").parameters("a").equation("a + 3*x - x^3").build();
    List<Point> points = IntStream.rangeClosed(0, 3).mapToObj(a -> Point.real(a)).toList();

    Map<Long, String> lines = new TreeMap<>();
    try (Solver solver = Solver.of(problem).open()) {
      solver.solve(
          points,
          result -> {
            List<Double> states =
                result.realRoots().stream()
                    .map(root -> Math.round(1000 * root.coordinates().re(0)) / 1000.0)
                    .sorted()
                    .toList();
            String found = result.isResolved() ? states.toString() : "unresolved";
            lines.put(result.index(), "a = " + result.point().re(0) + ": " + found);
          });
      solver.warnings().forEach(System.err::println);
    }
    lines.values().forEach(System.out::println);
  }
}
