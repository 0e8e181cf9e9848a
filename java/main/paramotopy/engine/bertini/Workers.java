package paramotopy.engine.bertini;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import paramotopy.engine.UnsolvableException;

/**
 * Lends out copies of Bertini. One copy solves one point at a time, so there are as many as there
 * are threads at work. Thread-safe.
 */
final class Workers implements AutoCloseable {
  /** Up to this many idle copies keep their programs while another is loaded for a new input. */
  private static final int SPARE = 8;

  private final Path library;
  private final Scratch scratch;
  private final List<Worker> idle = new ArrayList<>();
  private final AtomicLong parses = new AtomicLong();
  private boolean closed;

  Workers(Path library, Scratch scratch) {
    this.library = library;
    this.scratch = scratch;
  }

  /**
   * Gives {@code work} a copy that has parsed {@code input}.
   *
   * @throws UnsolvableException if Bertini rejects the input
   */
  <T> T with(String input, Function<Worker, T> work) {
    Worker worker = take(input);
    try {
      if (!worker.holds(input)) {
        parses.incrementAndGet();
        worker.parse(input);
      }
      return work.apply(worker);
    } catch (BertiniError e) {
      throw new UnsolvableException(String.valueOf(e.getMessage()));
    } finally {
      giveBack(worker);
    }
  }

  /** How often an input has been parsed. */
  long parses() {
    return parses.get();
  }

  /** How often the idle copies have read a straight-line program. */
  synchronized long programReads() {
    return idle.stream().mapToLong(Worker::programReads).sum();
  }

  private synchronized Worker take(String input) {
    if (closed) {
      throw new IllegalStateException("the engine is closed");
    }
    for (int i = idle.size() - 1; i >= 0; i--) {
      if (idle.get(i).holds(input)) {
        return idle.remove(i);
      }
    }
    return idle.size() >= SPARE ? idle.remove(0) : new Worker(library, scratch.newWorkerFolder());
  }

  private synchronized void giveBack(Worker worker) {
    if (closed) {
      worker.close();
    } else {
      idle.add(worker);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    idle.forEach(Worker::close);
    idle.clear();
    scratch.close();
  }
}
