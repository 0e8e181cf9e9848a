package paramotopy.store;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import paramotopy.engine.SavedType;

/** One worker's records of one type, in files that roll over. Not thread-safe. */
final class DataFile {
  /** An open file, and its name for error messages. */
  record Part(Path path, FileChannel channel) {}

  /** Writes gain nothing from being larger, and a worker has a buffer for each type. */
  private static final int LARGEST_BUFFER = 4 << 20;

  private final RunFolder folder;
  private final int worker;
  private final SavedType type;
  private final Lease lease;
  private final byte[] head;
  private final long limit;
  private final ByteBuffer buffer;
  private final List<Part> parts = new ArrayList<>();
  private int number;
  private long length;

  /** Continues after whatever the worker's folder already holds. */
  DataFile(RunFolder folder, int worker, SavedType type, DataLayout layout, Lease lease) {
    this.folder = folder;
    this.worker = worker;
    this.type = type;
    this.lease = lease;
    this.head = layout.head(type);
    this.limit = head.length + layout.fullBytes();
    this.buffer = ByteBuffer.allocateDirect(Math.min(layout.bufferBytes(), LARGEST_BUFFER));
    this.number = Math.max(0, Disk.highest(folder.worker(worker), type.fileName()));
    open();
  }

  void append(SolvedBatch batch) {
    if (type.isPacked()) {
      appendBlocks(batch);
    } else {
      appendText(batch);
    }
  }

  /** A file ends with the first record that takes it over the limit. */
  private void appendText(SolvedBatch batch) {
    for (int from = 0, to; from < batch.size(); from = to) {
      to = reach(batch, from);
      batch.records().slice(type, from, to).forEach(this::put);
      rollOverIfFull();
    }
  }

  /** A file ends with a batch, so the journal has its whole length. */
  private void appendBlocks(SolvedBatch batch) {
    rollOverIfFull();
    int points = Block.points(batch.size(), batch.bytes(type, 0, batch.size()));
    for (int from = 0; from < batch.size(); from += points) {
      int count = Math.min(points, batch.size() - from);
      List<ByteBuffer> records = batch.records().slice(type, from, from + count);
      put(Block.of(batch.first() + from, count, records).encode());
      records.forEach(this::put);
    }
  }

  private void rollOverIfFull() {
    if (length > limit) {
      flush();
      number++;
      open();
    }
  }

  /** The end of the records, starting at {@code from}, that belong in the current file. */
  private int reach(SolvedBatch batch, int from) {
    int fits = from;
    int end = batch.size();
    if (!overflows(batch, from, end)) {
      return end;
    }
    while (end - fits > 1) {
      int middle = (fits + end) >>> 1;
      if (overflows(batch, from, middle)) {
        end = middle;
      } else {
        fits = middle;
      }
    }
    return end;
  }

  private boolean overflows(SolvedBatch batch, int from, int to) {
    return length + batch.bytes(type, from, to) > limit;
  }

  /** Small pieces are gathered in the buffer, and large ones go straight to the channel. */
  private void put(ByteBuffer piece) {
    length += piece.remaining();
    if (piece.remaining() > buffer.remaining()) {
      flush();
    }
    if (piece.remaining() > buffer.remaining()) {
      write(piece.duplicate());
    } else {
      buffer.put(piece.duplicate());
    }
  }

  void flush() {
    write(buffer.flip());
    buffer.clear();
  }

  private void write(ByteBuffer bytes) {
    Part part = current();
    try {
      Disk.writeFully(part.channel(), bytes);
    } catch (IOException e) {
      throw Disk.failure("write", part.path(), e);
    }
  }

  private void open() {
    Path path = folder.data(worker, type, number);
    try {
      FileChannel channel = FileChannel.open(path, CREATE, APPEND);
      parts.add(new Part(path, channel));
      length = channel.size();
    } catch (IOException e) {
      throw Disk.failure("write", path, e);
    }
    lease.renew();
    if (length == 0) {
      write(ByteBuffer.wrap(head));
      length = head.length;
    }
  }

  Position end() {
    return new Position(number, length);
  }

  /** The file being written. */
  Part current() {
    return parts.get(parts.size() - 1);
  }

  /** How many full files are still open. */
  int fullFiles() {
    return parts.size() - 1;
  }

  /** Hands over the full files, for the caller to force and close. */
  List<Part> takeFull() {
    List<Part> full = parts.subList(0, fullFiles());
    List<Part> taken = List.copyOf(full);
    full.clear();
    return taken;
  }
}
