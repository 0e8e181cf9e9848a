package paramotopy.store;

import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.io.IOUtils;
import paramotopy.engine.SavedType;
import paramotopy.solve.IndexRange;

/**
 * Brings a worker's files back to its last journalled batch. It can be killed and run again.
 *
 * <p>A machine that was cut off from the file server sends the writes that it holds whenever it is
 * back, and a worker may outlive its head. So the files that they may have open are replaced by
 * copies, which leaves them writing to files that no longer have a name.
 */
final class Recovery {
  private Recovery() {}

  /**
   * Gives the worker's last batch, which is empty if it has none.
   *
   * @param abandoned whether the last sweep may have left its files open
   */
  static IndexRange cutBack(RunFolder folder, int worker, DataLayout layout, boolean abandoned) {
    Path journal = folder.journal(worker);
    Map<Path, Long> sizes = new HashMap<>();
    Map<SavedType, Position> ends = Map.of();
    IndexRange last = new IndexRange(0, 0);
    JournalCursor cursor = new JournalCursor(journal);
    while (cursor.present()) {
      Entry entry = cursor.entry().orElse(null);
      if (entry == null || !isOnDisk(folder, worker, layout, ends, entry, sizes)) {
        break;
      }
      ends = entry.ends();
      last = new IndexRange(entry.first(), entry.end());
      cursor.advance();
    }
    keep(journal, cursor.offset(), abandoned);
    for (SavedType type : layout.saved()) {
      Position end = ends.get(type);
      int kept = end == null ? 0 : end.file();
      for (int n = Disk.highest(folder.worker(worker), type.fileName()); n > kept; n--) {
        Disk.delete(folder.data(worker, type, n));
      }
      Path file = folder.data(worker, type, kept);
      if (end == null) {
        Disk.delete(file); // First, as the disk may be full.
        Disk.createFolder(folder.worker(worker));
        Disk.write(file, layout.head(type));
      } else {
        keep(file, end.length(), abandoned);
      }
    }
    return last;
  }

  /** Files that were deleted or copied in part take their batches out of the journal. */
  private static boolean isOnDisk(
      RunFolder folder,
      int worker,
      DataLayout layout,
      Map<SavedType, Position> before,
      Entry entry,
      Map<Path, Long> sizes) {
    for (Map.Entry<SavedType, Position> end : entry.ends().entrySet()) {
      Position from = before.getOrDefault(end.getKey(), new Position(0, 0));
      Position to = end.getValue();
      for (int number = from.file(); number <= to.file(); number++) {
        long size = sizes.computeIfAbsent(folder.data(worker, end.getKey(), number), Disk::size);
        if (size < (number == to.file() ? to.length() : layout.fullBytes())) {
          return false;
        }
      }
    }
    return true;
  }

  private static void keep(Path file, long length, boolean abandoned) {
    long size = Disk.size(file);
    if (size > length || (abandoned && size >= 0)) {
      Disk.commit(
          file,
          out -> {
            try (FileChannel in = Disk.open(file)) {
              IOUtils.copyLarge(Channels.newInputStream(in), out, 0, length, new byte[1 << 20]);
            }
          });
    }
  }
}
