package paramotopy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import paramotopy.algebra.Evaluator;
import paramotopy.algebra.Expr;
import paramotopy.algebra.Family;
import paramotopy.algebra.Graph;
import paramotopy.bench.Command.Time;
import paramotopy.bench.Workload.Spread;

/** Times PHCpack's black-box solver, which solves each point from scratch. */
final class Phc {
  private static final Duration LIMIT = Duration.ofSeconds(30);
  private static final Pattern REAL = Pattern.compile("Number of real solutions\\s*:\\s*(\\d+)");

  private Phc() {}

  /**
   * Solves points of the sample until {@code seconds} have passed. They are charged with processor
   * time, since each {@code phc} also sleeps as it exits.
   */
  static Measurement measure(OurRuns ours, Spread sample, double seconds)
      throws IOException, InterruptedException {
    Path folder = Files.createDirectories(ours.folder("phc"));
    Time total = new Time(0, 0);
    int solved = 0;
    int same = 0;
    for (; solved < sample.size() && total.wall() < seconds; solved++) {
      Files.writeString(
          folder.resolve("in"), input(ours.problem.family(), Workload.point(sample, solved)));
      Files.deleteIfExists(folder.resolve("out"));
      Time time = new Command(folder, "phc", "-b", "-0", "in", "out").within(LIMIT).run();
      total = new Time(total.wall() + time.wall(), total.processor() + time.processor());
      int real =
          REAL.matcher(Files.readString(folder.resolve("out")))
              .results()
              .mapToInt(found -> Integer.parseInt(found.group(1)))
              .reduce(0, (earlier, later) -> later);
      same += real == ours.reference().real(sample.original(solved)) ? 1 : 0;
    }
    return new Measurement(
        solved, total, total.processor(), SampledRuns.agreement(same, solved), false);
  }

  /** The system at one point, with everything but the variables worked out. */
  private static String input(Family family, double[] point) {
    Evaluator evaluator = new Evaluator(new double[0], point);
    Map<Expr, String> texts = new HashMap<>();
    for (Expr node : Graph.inOrder(family.functions())) {
      texts.put(node, node.hasVariables() ? formula(node, texts) : number(evaluator.value(node)));
    }
    StringBuilder text = new StringBuilder().append(family.functions().size()).append('\n');
    family.functions().forEach(function -> text.append(texts.get(function)).append(";\n"));
    return text.toString();
  }

  private static String number(Evaluator.Value value) {
    return String.format(Locale.ROOT, "(%.16E%+.16E*i)", value.re(), value.im());
  }

  private static String formula(Expr node, Map<Expr, String> texts) {
    return switch (node.op()) {
      case VARIABLE -> "x" + node.index();
      case NEGATE -> "(-" + texts.get(node.left()) + ")";
      case ADD -> "(" + texts.get(node.left()) + " + " + texts.get(node.right()) + ")";
      case SUBTRACT -> "(" + texts.get(node.left()) + " - " + texts.get(node.right()) + ")";
      case MULTIPLY -> "(" + texts.get(node.left()) + "*" + texts.get(node.right()) + ")";
      default -> throw new IllegalArgumentException(node.op() + " of a variable");
    };
  }
}
