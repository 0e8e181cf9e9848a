package paramotopy.engine;

import java.util.List;

/** Shares out an engine's independent tasks among threads or ranks. */
public interface Spreader {
  /**
   * Has each task done by {@link Engine#perform}, on any thread of any process whose engine has the
   * same family, settings and seed, and gives the answers in the order of the tasks.
   */
  List<byte[]> performAll(List<byte[]> tasks);
}
