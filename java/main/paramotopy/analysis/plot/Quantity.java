package paramotopy.analysis.plot;

/**
 * A real number that a dot has, and that an axis or a colour can show.
 *
 * @param part its place among {@code re, im, re, im, ...} of the point or of the root
 */
record Quantity(String label, Source source, int part) {
  enum Source {
    PARAMETER,
    VARIABLE,
    COUNT
  }

  double of(double[] point, double[] root, int count) {
    return switch (source) {
      case PARAMETER -> point[part];
      case VARIABLE -> root[part];
      case COUNT -> count;
    };
  }

  boolean isParameter() {
    return source == Source.PARAMETER;
  }

  boolean isVariable() {
    return source == Source.VARIABLE;
  }
}
