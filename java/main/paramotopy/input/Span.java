package paramotopy.input;

/** The characters {@code from} to {@code to - 1} of a {@link Source}. */
record Span(int from, int to) {
  boolean isEmpty() {
    return from >= to;
  }

  /** From the start of this to the end of the other. */
  Span through(Span other) {
    return new Span(from, other.to);
  }

  /** The place just after this. */
  Span end() {
    return new Span(to, to);
  }
}
