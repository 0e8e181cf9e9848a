package paramotopy.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Walks one worker's journal, which ends at the first entry that is not whole. It keeps no file
 * open and little in memory, since a run can have thousands of journals.
 */
final class JournalCursor {
  private static final int WINDOW = 8 << 10;

  private final Path file;
  private long size;
  private ByteBuffer window = ByteBuffer.allocate(0);
  private long windowOffset;
  private long offset;
  private int length;
  private long first;
  private long end;

  /** Starts at the first entry. An absent journal has none. */
  JournalCursor(Path file) {
    this.file = file;
    this.size = Disk.size(file);
    advance();
  }

  /** Whether there is an entry here, going by its header. */
  boolean present() {
    return length > 0;
  }

  /** Where this entry begins. */
  long offset() {
    return offset;
  }

  long first() {
    return first;
  }

  long end() {
    return end;
  }

  /** Reads and checks this entry. If it is not whole, the journal ends here. */
  Optional<Entry> entry() {
    Optional<Entry> entry = present() ? Entry.decode(bytes(length)) : Optional.empty();
    if (entry.isEmpty()) {
      length = 0;
      size = offset;
    }
    return entry;
  }

  void advance() {
    offset += length;
    length = 0;
    if (offset + Entry.HEADER <= size) {
      ByteBuffer header = bytes(Entry.HEADER);
      int claimed = header.getInt();
      first = header.getLong();
      end = first + header.getInt();
      if (claimed > Entry.HEADER + Integer.BYTES && offset + claimed <= size && first < end) {
        length = claimed;
      }
    }
  }

  private ByteBuffer bytes(int count) {
    if (count > WINDOW) {
      return read(count);
    }
    if (offset + count > windowOffset + window.limit()) {
      window = read((int) Math.min(WINDOW, size - offset));
      windowOffset = offset;
    }
    return window.slice((int) (offset - windowOffset), count);
  }

  /** Leaves zeros for what another process has cut off meanwhile, and those fail the checksum. */
  private ByteBuffer read(int count) {
    ByteBuffer bytes = ByteBuffer.allocate(count);
    try (FileChannel channel = FileChannel.open(file)) {
      int read = 0;
      while (bytes.hasRemaining() && read >= 0) {
        read = channel.read(bytes, offset + bytes.position());
      }
    } catch (IOException e) {
      throw Disk.failure("read", file, e);
    }
    return bytes.clear();
  }
}
