package paramotopy.store.gather;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import paramotopy.engine.SavedType;
import paramotopy.store.Disk;
import paramotopy.store.RefusedException;
import paramotopy.store.RunFolder;
import paramotopy.store.RunState;
import paramotopy.store.read.PointRecord;
import paramotopy.store.read.RecordStream;
import paramotopy.store.read.RunRecords;
import paramotopy.store.read.Searches;

/**
 * Merges the workers' files into one per type, in index order, with the records that failed-path
 * analysis recovered put in. It holds one record per file in memory. Packed roots become the lists
 * that they stand for.
 */
public final class Gather {
  /** The types that are gathered; the others describe the solver rather than the roots. */
  public static final List<SavedType> TYPES =
      List.of(
          SavedType.FAILED_PATHS,
          SavedType.REAL_SOLUTIONS,
          SavedType.NONSINGULAR_SOLUTIONS,
          SavedType.SINGULAR_SOLUTIONS,
          SavedType.RAW_SOLUTIONS);

  private static final String LOOKUP = "lookup_";
  private static final int BUFFER_BYTES = 1 << 18;

  /** A file that was written. */
  public record Merged(Path file, long records) {}

  private final RunFolder folder;
  private final RunRecords records;
  private final Path finalized;

  /** Scripts prefer gathered files to the workers' as soon as they see any, so none is partial. */
  private final Path draft;

  /** How many points the run is known to have, from its state and the indices seen so far. */
  private long points;

  private Gather(RunFolder folder) {
    this.folder = folder;
    this.records = RunRecords.of(folder.path());
    this.finalized = folder.gathered().resolve("finalized");
    this.draft = folder.gathered().resolve(".draft");
    this.points = RunState.of(folder).number(RunState.POINTS, 0);
  }

  /**
   * Writes {@code gathered_data/finalized}. The workers' files stay.
   *
   * @throws RefusedException if the run is unfinished, kept no records, or has lost some
   */
  public static List<Merged> run(RunFolder folder) {
    if (!folder.finished()) {
      throw new RefusedException(
          "Step 2 has not finished in " + folder.path() + ", so there is nothing to gather yet.");
    }
    Gather gather = new Gather(folder);
    if (gather.records.types().isEmpty()) {
      throw new RefusedException(
          folder.path() + " has no data files to gather. Its counts can be exported and plotted.");
    }
    try {
      return gather.mergeAll();
    } catch (IOException e) {
      throw Disk.failure("write", gather.finalized, e);
    } finally {
      Disk.delete(gather.draft);
    }
  }

  private List<Merged> mergeAll() throws IOException {
    Disk.delete(draft);
    Disk.createFolder(draft);
    Map<SavedType, Merged> merged = new LinkedHashMap<>();
    for (SavedType type : TYPES) {
      if (records.types().contains(type)) {
        merged.put(type, merge(type));
      }
    }
    merged.forEach(this::requireWhole);
    Disk.list(draft).forEach(Disk::force);
    if (!Files.exists(finalized)) {
      Files.move(draft, finalized, StandardCopyOption.ATOMIC_MOVE);
      return List.copyOf(merged.values());
    }
    for (Merged old : merged.values()) {
      Disk.delete(finalized.resolve(LOOKUP + old.file().getFileName()));
    }
    for (Path file : Disk.list(draft)) {
      Files.move(file, finalized.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
    }
    return List.copyOf(merged.values());
  }

  /** A short file would pass for the whole run, and might replace the last whole copy. */
  private void requireWhole(SavedType type, Merged merged) {
    if (merged.records() < points
        && !(type == SavedType.REAL_SOLUTIONS && Searches.isSearch(folder))) {
      throw new RefusedException(
          "The %s files of %s hold %,d of its %,d points, so nothing was gathered. Restore them, or run Step 2 again."
              .formatted(type.fileName(), folder.path(), merged.records(), points));
    }
  }

  private Merged merge(SavedType type) throws IOException {
    String name = records.fileName(type) + "0";
    boolean failures = type == SavedType.FAILED_PATHS;
    long count = 0;
    boolean consecutive = true;
    try (OutputStream data = create(name);
        OutputStream lookup = create(LOOKUP + name);
        OutputStream fails =
            failures ? create("persistent_fails") : OutputStream.nullOutputStream()) {
      byte[] names = (records.names() + "\n").getBytes(UTF_8);
      data.write(names);
      long offset = names.length;
      RecordStream stream = records.merged(type);
      for (PointRecord record = stream.next(); record != null; record = stream.next()) {
        consecutive &= record.index() == count++;
        points = Math.max(points, record.index() + 1);
        writeLine(lookup, offset);
        offset += record.writeTo(data);
        if (failures && record.count() > 0) {
          writeLine(fails, record.index());
        }
      }
      writeLine(lookup, offset);
    }
    if (!consecutive) {
      Files.delete(draft.resolve(LOOKUP + name)); // Its line k would not be point k.
    }
    return new Merged(finalized.resolve(name), count);
  }

  private OutputStream create(String name) throws IOException {
    return new BufferedOutputStream(Files.newOutputStream(draft.resolve(name)), BUFFER_BYTES);
  }

  private static void writeLine(OutputStream out, long number) throws IOException {
    out.write((number + "\n").getBytes(US_ASCII));
  }
}
