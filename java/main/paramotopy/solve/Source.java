package paramotopy.solve;

import java.io.Serializable;

/**
 * A recipe for something that each process makes for itself, such as an engine. Equal recipes stand
 * for the same thing, so those that travel between ranks are records.
 */
public interface Source<T> extends Serializable {
  /** Makes the thing. Call {@link Resources#get} instead, which does so only once. */
  T open(Resources resources);
}
