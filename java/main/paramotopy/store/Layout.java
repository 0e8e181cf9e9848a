package paramotopy.store;

import java.io.Serializable;
import java.util.Set;
import paramotopy.engine.SavedType;

/**
 * What a run's data files hold, and how they are written.
 *
 * @param names the line of parameter names that heads each file, without its newline
 * @param saved empty to keep the counts only
 * @param bufferBytes how much of one type a worker gathers before it writes
 * @param rolloverBytes the size past which a file takes no more records
 */
public record Layout(String names, Set<SavedType> saved, int bufferBytes, long rolloverBytes)
    implements Serializable {

  public Layout {
    saved = Set.copyOf(saved);
  }

  /** The bytes of records past which a file is full. The original, too, fills one buffer first. */
  long fullBytes() {
    return Math.max(rolloverBytes, bufferBytes);
  }
}
