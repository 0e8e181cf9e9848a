package paramotopy.engine.bertini;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import paramotopy.engine.bertini.End.Kind;

/**
 * The three files in which Bertini has an entry per path. Entries from several solves of one
 * homotopy can be put together, and stay as Bertini wrote them but for the path numbers.
 */
record PathFiles(String rawData, String failedPaths, String midpathData) {
  static final String RAW_DATA = "raw_data";
  static final String FAILED_PATHS = "failed_paths";
  static final String MIDPATH_DATA = "midpath_data";

  private static final String FAILURE = "-------------------------\nPath Number ";

  /** Lines of a raw_data entry that follow the coordinates, and the positions of some of them. */
  private static final int FIGURES = 8;

  private static final int RESIDUAL = 0;
  private static final int CONDITION = 1;
  private static final int WINDING = 6;
  private static final int STATUS = 7;

  static PathFiles of(Worker worker) {
    return new PathFiles(
        worker.text(RAW_DATA), worker.text(FAILED_PATHS), worker.text(MIDPATH_DATA));
  }

  /** Files without entries, for paths with this many internal coordinates. */
  static PathFiles blank(int width) {
    return new PathFiles(width + "\n0\n-1\n\n", "\n", "");
  }

  /** The failed_paths of a solve that Bertini gave up on, worded as it words unknown codes. */
  static String allFailed(int paths, int variables, int code) {
    StringBuilder text = new StringBuilder();
    for (int path = 0; path < paths; path++) {
      text.append(FAILURE).append(path).append("\nretVal: ").append(code);
      text.append("\ntime: 1.000000000000000e+00\n");
      text.append("0.000000000000000e+00 0.000000000000000e+00\n".repeat(variables));
    }
    return text.append('\n').toString();
  }

  /**
   * The ends in path order.
   *
   * @param groups the sizes of the variable groups; empty if there are no homogenizing coordinates
   */
  List<End> ends(List<Integer> groups) {
    Map<Integer, String> midpoints = new HashMap<>();
    for (String block : split(midpathData, "\n\n")) {
      midpoints.put(firstNumber(block), afterFirstLine(block) + "\n");
    }
    Map<Integer, End> ends = new TreeMap<>();
    for (String block : split(failedPaths.strip() + "\n", FAILURE)) {
      int path = firstNumber(block);
      ends.put(path, failure(path, afterFirstLine(block), midpoints.getOrDefault(path, "")));
    }
    List<String> lines = split(rawData.substring(0, tail() + 1), "\n");
    int width = Integer.parseInt(lines.get(0));
    for (int at = 2; at < lines.size(); at += 2 + width + FIGURES) {
      int path = Integer.parseInt(lines.get(at));
      List<String> entry = lines.subList(at + 1, at + 2 + width + FIGURES);
      ends.put(path, arrival(path, entry, midpoints.getOrDefault(path, ""), groups));
    }
    return new ArrayList<>(ends.values());
  }

  /** These files with other entries. */
  PathFiles with(List<End> ends) {
    int head = rawData.indexOf('\n', rawData.indexOf('\n') + 1) + 1;
    StringBuilder raw = new StringBuilder(rawData.substring(0, head));
    StringBuilder failed = new StringBuilder();
    for (End end : ends) {
      (end.arrived() ? raw : failed.append(FAILURE)).append(end.path() + "\n" + end.entry());
    }
    return new PathFiles(
        raw.append(rawData, tail() + 1, rawData.length()).toString(),
        failed.append('\n').toString(),
        ends.stream()
            .map(end -> end.path() + "\n" + end.midpoint() + "\n")
            .collect(Collectors.joining()));
  }

  Map<String, String> byName() {
    return Map.of(RAW_DATA, rawData, FAILED_PATHS, failedPaths, MIDPATH_DATA, midpathData);
  }

  /** The numbers on these lines of {@code re im}. */
  static double[] pairs(List<String> lines) {
    double[] values = new double[2 * lines.size()];
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      int space = line.indexOf(' ');
      values[2 * i] = number(line.substring(0, space));
      values[2 * i + 1] = number(line.substring(space + 1));
    }
    return values;
  }

  /** Where the line break before the {@code -1} that closes the entries of raw_data is. */
  private int tail() {
    return rawData.indexOf("\n-1\n\n");
  }

  private static End arrival(int path, List<String> entry, String midpoint, List<Integer> groups) {
    List<String> figures = entry.subList(entry.size() - FIGURES, entry.size());
    double[] internal = pairs(entry.subList(1, entry.size() - FIGURES));
    double condition = number(figures.get(CONDITION));
    return new End(
        path,
        figures.get(STATUS).equals("-1") ? Kind.UNCONVERGED : Kind.CONVERGED,
        String.join("\n", entry) + "\n",
        midpoint,
        internal,
        dehomogenize(internal, groups),
        condition >= 0 ? condition : Double.POSITIVE_INFINITY,
        number(figures.get(RESIDUAL)),
        Math.max(1, Integer.parseInt(figures.get(WINDING))),
        false);
  }

  private static End failure(int path, String entry, String midpoint) {
    List<String> lines = split(entry, "\n");
    Kind kind = Kind.LOST;
    if (entry.startsWith("Path went to infinity") || entry.startsWith("Path was truncated")) {
      kind = Kind.CUT_OFF;
    } else if (entry.startsWith("The point does not satisfy")) {
      kind = Kind.NOT_A_SOLUTION;
    }
    double[] coordinates = pairs(lines.subList(2, lines.size()));
    return new End(path, kind, entry, midpoint, new double[0], coordinates, 0, 0, 1, false);
  }

  /** Divides each group by its homogenizing coordinate. Those come first, one for each group. */
  private static double[] dehomogenize(double[] internal, List<Integer> groups) {
    if (groups.isEmpty()) {
      return internal;
    }
    int offset = 2 * groups.size();
    double[] affine = new double[internal.length - offset];
    int at = 0;
    for (int g = 0; g < groups.size(); g++) {
      double re = internal[2 * g];
      double im = internal[2 * g + 1];
      double square = re * re + im * im;
      for (int end = at + 2 * groups.get(g); at < end; at += 2) {
        double x = internal[offset + at];
        double y = internal[offset + at + 1];
        affine[at] = square == 0 ? Double.POSITIVE_INFINITY : (x * re + y * im) / square;
        affine[at + 1] = square == 0 ? 0 : (y * re - x * im) / square;
      }
    }
    return affine;
  }

  /** The parts between separators that are not blank. */
  private static List<String> split(String text, String separator) {
    List<String> parts = new ArrayList<>();
    for (int from = 0; from < text.length(); ) {
      int to = text.indexOf(separator, from);
      String part = text.substring(from, to < 0 ? text.length() : to);
      if (!part.isBlank()) {
        parts.add(part);
      }
      from += part.length() + separator.length();
    }
    return parts;
  }

  private static int firstNumber(String block) {
    return Integer.parseInt(block.substring(0, block.indexOf('\n')));
  }

  private static String afterFirstLine(String block) {
    return block.substring(block.indexOf('\n') + 1);
  }

  private static double number(String text) {
    try {
      return JavaDoubleParser.parseDouble(text);
    } catch (NumberFormatException spelledByLibcOrMpfr) {
      return Double.NaN;
    }
  }
}
