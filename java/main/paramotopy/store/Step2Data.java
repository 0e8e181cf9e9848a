package paramotopy.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import paramotopy.solve.IndexRange;
import paramotopy.solve.Sink;

/** The head's side of writing Step 2: what is left to do, and who writes where. */
public final class Step2Data {
  private final RunFolder folder;
  private final List<IndexRange> missing;
  private final WorkerFolders writers;

  /** For each worker's folder, the first index of its latest batch. */
  private final Map<Integer, Long> latest = new TreeMap<>();

  /**
   * Cuts off whatever lies past the journals, and readies the folder for a sweep.
   *
   * @param shown the run folder as the list of workers' folders is to name it
   * @param size the number of points, solved or not
   * @param threads how many will write, in each process
   */
  public Step2Data(
      RunFolder folder,
      RunLock lock,
      RunFolder shown,
      DataLayout layout,
      long size,
      List<Integer> threads) {
    this.folder = folder;
    Lease lease = lock.lease(threads.size());
    if (RunState.of(folder).get(RunState.AMENDED).isPresent()) {
      throw new RefusedException(
          "A retry has replaced records of " + shown.path() + ", so it cannot be continued.");
    }
    Disk.delete(folder.finishedMark());
    Disk.createFolder(folder.journals());
    Disk.createFolder(folder.step2());
    int earlier =
        Math.max(Disk.highest(folder.journals(), ""), Disk.highest(folder.collected(), "c"));
    boolean abandoned = Disk.exists(folder.writingMark());
    long reached = 0;
    for (int worker = 1; worker <= earlier; worker++) {
      IndexRange last = Recovery.cutBack(folder, worker, layout, abandoned);
      latest.put(worker, last.first());
      reached = Math.max(reached, last.end());
    }
    Disk.write(folder.writingMark(), "");
    this.missing = new Counts(folder).missing(size);
    // Indices ascend within a worker's files, so gaps below the highest need new folders.
    int first = missing.isEmpty() || missing.get(0).first() >= reached ? 1 : earlier + 1;
    this.writers = new WorkerFolders(folder, layout, lease, first, threads);
    StringBuilder folders = new StringBuilder();
    for (int worker = 1; worker <= Math.max(earlier, writers.last()); worker++) {
      latest.putIfAbsent(worker, 0L);
      folders.append(shown.worker(worker)).append('\n');
    }
    if (!layout.saved().isEmpty()) {
      Disk.createFolder(folder.collected());
      Disk.write(folder.folders(), folders.toString());
    }
  }

  /** What a Step 2 leaves behind, and what is derived from it. The mark of its end comes first. */
  public static List<Path> products(RunFolder folder) {
    return List.of(
        folder.finishedMark(),
        folder.amendments(),
        folder.journals(),
        folder.writingMark(),
        folder.unresolved(),
        folder.settled(),
        folder.proofs(),
        folder.proofStart(),
        folder.step2(),
        folder.folders(),
        folder.gathered(),
        folder.failureAnalysis(),
        folder.timing(),
        folder.refined());
  }

  /** Advice for a job whose ranks are so many that their files would burden a file server. */
  public static Optional<String> tooManyRanks(int ranks) {
    if (ranks <= 4 * WorkerFolders.MOST) {
      return Optional.empty();
    }
    return Optional.of(
        "each of %,d ranks keeps files of its own open, which burdens a file server. Give the job a rank a node, and threads for the cores."
            .formatted(ranks));
  }

  /** The points still to solve. */
  public List<IndexRange> missing() {
    return missing;
  }

  /** The sinks that write each worker's files. */
  public Sink.Factory sinks() {
    return writers;
  }

  /** Notes a finished batch of a worker of the pool, numbered from 0. */
  public void note(int worker, long first) {
    latest.merge(writers.of(worker), first, Math::max);
  }

  /** Ends the sweep, once every sink is closed. */
  public void end(boolean finished) {
    Disk.delete(folder.writingMark());
    List<String> lines = new ArrayList<>();
    latest.values().forEach(first -> lines.add(first + "\n"));
    Disk.write(folder.lastSent(), String.join("", lines));
    if (finished) {
      Disk.force(folder.journals());
      if (Disk.exists(folder.collected())) {
        Disk.force(folder.collected());
      }
      Disk.write(folder.finishedMark(), "1");
    }
  }
}
