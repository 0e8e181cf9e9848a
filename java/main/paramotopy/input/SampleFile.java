package paramotopy.input;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import paramotopy.points.Batch;
import paramotopy.points.Points;

/**
 * The points of a sample file, checked in full when it is opened and read again by index. It holds
 * no open file and at most 2 MB. Immutable, so other ranks can be sent one instead of scanning.
 */
public final class SampleFile implements Points, Serializable {
  private static final long serialVersionUID = 1L;

  private final String path;
  private final long bytes;
  private final List<String> parameters;
  private final Contents contents;

  /** What a scan found, which holds for a byte-for-byte copy too. */
  private record Contents(
      SampleFormat format,
      SparseIndex index,
      long size,
      long hash,
      boolean plain,
      List<String> notices)
      implements Serializable {}

  private SampleFile(Path path, long bytes, List<String> parameters, Contents contents) {
    this.path = path.toAbsolutePath().toString();
    this.bytes = bytes;
    this.parameters = List.copyOf(parameters);
    this.contents = contents;
  }

  /**
   * Reads the whole file once.
   *
   * @param parameters their names, which a header row may use
   * @throws InputException if it is unreadable, wrong or ambiguous
   */
  public static SampleFile open(Path path, List<String> parameters) {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new InputException(
          "Cannot read "
              + path
              + ": a sample must be a regular file, as it is read more than once.");
    }
    try (LineReader line = LineReader.open(path)) {
      long bytes = line.fileSize();
      SampleScan scan = new SampleScan(line, parameters);
      List<String> notices = List.copyOf(scan.head.notices);
      return new SampleFile(
          path,
          bytes,
          parameters,
          new Contents(scan.head.format, scan.index, scan.size, scan.hash, scan.plain, notices));
    }
  }

  /** The absolute path. */
  public Path path() {
    return Path.of(path);
  }

  @Override
  public int parameters() {
    return parameters.size();
  }

  @Override
  public long size() {
    return contents.size();
  }

  /** Stands for the values of the points, in whatever form the file has them. */
  public String fingerprint() {
    return size() + "-" + Long.toHexString(contents.hash());
  }

  /** Sentences on what was read in a way that the user may not expect. */
  public List<String> notices() {
    return contents.notices();
  }

  @Override
  public void read(long first, int count, Batch batch) {
    Objects.checkFromIndexSize(first, count, size());
    if (count == 0) {
      return;
    }
    try (LineReader line = reopen()) {
      Rows rows = new Rows(line, contents.format());
      for (long i = contents.index().seek(line, first); i < first + count; i++) {
        advance(rows);
        if (i >= first) {
          batch.add(i, rows.parse(null));
        }
      }
    }
  }

  /**
   * Writes the points in the original's form, replacing {@code target}, and gives them as read from
   * there. A file already in that form is copied byte for byte.
   */
  public SampleFile copyTo(Path target) throws IOException {
    if (contents.plain()) {
      reopen().close();
      if (!Files.exists(target) || !Files.isSameFile(path(), target)) {
        Files.copy(path(), target, StandardCopyOption.REPLACE_EXISTING);
        target.toFile().setWritable(true);
      }
      return new SampleFile(target, bytes, parameters, contents);
    }
    // The target may be this very file.
    Path partial = target.resolveSibling("." + target.getFileName() + ".partial");
    try {
      rewrite(partial);
      Files.move(partial, target, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(partial);
    }
    SampleFile copy = open(target, parameters);
    if (!copy.fingerprint().equals(fingerprint())) {
      throw changed();
    }
    return copy;
  }

  private void rewrite(Path target) throws IOException {
    try (LineReader line = reopen();
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(target), 1 << 16)) {
      out.write((size() + "\n").getBytes(StandardCharsets.US_ASCII));
      Rows rows = new Rows(line, contents.format());
      for (long i = size() == 0 ? 0 : contents.index().seek(line, 0); i < size(); i++) {
        advance(rows);
        rows.write(out);
      }
    }
  }

  private LineReader reopen() {
    LineReader line = LineReader.open(path());
    if (line.fileSize() != bytes) {
      line.close();
      throw changed();
    }
    return line;
  }

  private void advance(Rows rows) {
    if (!rows.next()) {
      throw changed();
    }
  }

  private InputException changed() {
    return new InputException(path + " has changed since it was read. Start again.");
  }
}
