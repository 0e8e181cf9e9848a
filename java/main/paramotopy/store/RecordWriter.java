package paramotopy.store;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import paramotopy.engine.Results;
import paramotopy.engine.SavedType;
import paramotopy.problem.points.Batch;
import paramotopy.solve.Sink;
import paramotopy.store.DataFile.Part;

/**
 * Writes one worker's records and its journal. No other worker touches these files, so nothing
 * depends on how a shared file system orders the writes of different machines.
 *
 * <p>A batch is journalled only once its records are on the disk. A thread of its own waits for
 * that, for many batches at a time, while the worker goes on solving.
 */
final class RecordWriter implements Sink {
  // Commits come after an eighth of the time run so far: that is the most that a kill can cost.
  private static final int SHARE_AT_RISK = 8;
  private static final long SHORTEST_PAUSE_NANOS = 50_000_000L;
  private static final long LONGEST_PAUSE_NANOS = 10_000_000_000L;

  /** The worker waits for a commit rather than hold more than this of journal, or of full files. */
  private static final int MOST_PENDING_BYTES = 4 << 20;

  private static final int MOST_FULL_FILES = 32;

  private final Path dataFolder;
  private final Lease lease;
  private final Part journal;
  private final Map<SavedType, DataFile> files = new EnumMap<>(SavedType.class);
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private final Object committing = new Object();
  private final Thread committer = new Thread(this::commitRegularly, "journal");
  private final CompletableFuture<Boolean> committerEnded = new CompletableFuture<>();
  private volatile boolean closing;
  private boolean namesForced;

  /** Whether {@link #accept} threw, so that {@link #close} need not say the same again. */
  private boolean interrupted;

  /** After any error, the files may not be as long as they seem, and nothing more is journalled. */
  private volatile @Nullable RuntimeException failure;

  RecordWriter(RunFolder folder, int worker, DataLayout layout, Lease lease) {
    lease.require();
    this.lease = lease;
    this.dataFolder = folder.worker(worker);
    Path path = folder.journal(worker);
    try {
      this.journal = new Part(path, FileChannel.open(path, CREATE, APPEND));
    } catch (IOException e) {
      throw Disk.failure("write", path, e);
    }
    try {
      lease.renew();
      for (SavedType type : layout.saved()) {
        Disk.createFolder(dataFolder);
        files.put(type, new DataFile(folder, worker, type, layout, lease));
      }
    } catch (RuntimeException e) {
      closeChannels();
      throw e;
    }
    committer.setDaemon(true);
    committer.start();
  }

  @Override
  public byte[] accept(Batch batch, Results results) {
    write(SolvedBatch.of(batch, results));
    return new byte[0];
  }

  void write(SolvedBatch batch) {
    interrupted = true;
    if (append(batch)) {
      commit();
    }
    interrupted = false;
  }

  /** Returns whether a commit is overdue. */
  private synchronized boolean append(SolvedBatch batch) {
    throwFailure();
    Map<SavedType, Position> ends = new EnumMap<>(SavedType.class);
    int full = 0;
    try {
      lease.require();
      for (Map.Entry<SavedType, DataFile> file : files.entrySet()) {
        file.getValue().append(batch);
        ends.put(file.getKey(), file.getValue().end());
        full += file.getValue().fullFiles();
      }
    } catch (RuntimeException e) {
      failure = e;
      throw e;
    }
    pending.writeBytes(new Entry(batch.first(), batch.size(), ends, batch.outcomes()).encode());
    return pending.size() > MOST_PENDING_BYTES || full > MOST_FULL_FILES;
  }

  private void commitRegularly() {
    long began = System.nanoTime();
    try {
      while (!closing && failure == null) {
        long pause = Math.min((System.nanoTime() - began) / SHARE_AT_RISK, LONGEST_PAUSE_NANOS);
        LockSupport.parkNanos(Math.max(pause, SHORTEST_PAUSE_NANOS));
        commit();
      }
    } finally {
      committerEnded.complete(true);
    }
  }

  /** Journals the batches accepted so far. An error is kept for the worker to throw. */
  private void commit() {
    List<Part> full = new ArrayList<>();
    synchronized (committing) {
      try {
        List<Part> current = new ArrayList<>();
        byte[] entries = flush(full, current);
        if (entries.length > 0) {
          full.forEach(RecordWriter::force);
          current.forEach(RecordWriter::force);
          if (!files.isEmpty() && (!namesForced || !full.isEmpty())) {
            Disk.force(dataFolder);
            namesForced = true;
          }
          writeJournal(entries);
        }
      } catch (RuntimeException e) {
        failure = e;
      } finally {
        full.forEach(this::close);
      }
    }
  }

  /** Empties the buffers, and takes the entries and the files that they complete. */
  private synchronized byte[] flush(List<Part> full, List<Part> current) {
    throwFailure();
    try {
      lease.require();
      for (DataFile file : files.values()) {
        file.flush();
        full.addAll(file.takeFull());
        current.add(file.current());
      }
    } catch (RuntimeException e) {
      failure = e;
      throw e;
    }
    byte[] entries = pending.toByteArray();
    pending.reset();
    return entries;
  }

  private void writeJournal(byte[] entries) {
    lease.require();
    try {
      Disk.writeFully(journal.channel(), ByteBuffer.wrap(entries));
    } catch (IOException e) {
      throw Disk.failure("write", journal.path(), e);
    }
    force(journal);
  }

  private static void force(Part part) {
    try {
      part.channel().force(false);
    } catch (IOException e) {
      throw Disk.failure("write", part.path(), e);
    }
  }

  private void throwFailure() {
    RuntimeException thrown = failure;
    if (thrown != null) {
      throw thrown;
    }
  }

  @Override
  public void close() {
    closing = true;
    LockSupport.unpark(committer);
    committerEnded.join();
    commit();
    closeChannels();
    if (!interrupted) {
      throwFailure();
    }
  }

  private void closeChannels() {
    for (DataFile file : files.values()) {
      file.takeFull().forEach(this::close);
      close(file.current());
    }
    close(journal);
  }

  /** A network file system may report a full quota no sooner than this. */
  private void close(Part part) {
    try {
      part.channel().close();
    } catch (IOException e) {
      if (failure == null) {
        failure = Disk.failure("write", part.path(), e);
      }
    }
  }
}
