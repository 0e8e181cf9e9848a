package paramotopy.solve;

/** The points from {@code first} up to, but not including, {@code end}. */
public record Span(long first, long end) {
  public long size() {
    return end - first;
  }
}
