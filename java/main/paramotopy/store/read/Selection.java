package paramotopy.store.read;

/** Some of the points of a run, by index. */
public interface Selection {
  long NONE_LEFT = Long.MAX_VALUE;
  Selection ALL = index -> index;

  /** The lowest selected index from this one on, or {@link #NONE_LEFT}. */
  long from(long index);

  static Selection only(long wanted) {
    return index -> index <= wanted ? wanted : NONE_LEFT;
  }
}
