package paramotopy.run.amend;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import paramotopy.engine.Results;
import paramotopy.engine.SavedType;
import paramotopy.run.open.Run;
import paramotopy.solve.IndexRange;
import paramotopy.store.Counts;
import paramotopy.store.Disk;
import paramotopy.store.Outcome;
import paramotopy.store.Proofs;
import paramotopy.store.RetriedPoints;
import paramotopy.store.RunFolder;
import paramotopy.store.RunState;
import paramotopy.store.gather.Gather;
import paramotopy.store.read.FailurePassRecords;
import paramotopy.store.read.Replacement;
import paramotopy.store.read.RunRecords;

/**
 * New results for points that a finished run has already recorded.
 *
 * <p>They are saved in {@code state/retry} first. Then each file that holds one of the points is
 * replaced, in one step, by a copy with the new records. So a reader sees each point exactly once
 * at any moment, and after a kill the same replacements are simply made again.
 */
public final class Amendments {
  /** One point's new outcome, and its whole records by the file name of their type. */
  public record Amendment(long index, Outcome outcome, Map<String, byte[]> records) {
    public static Amendment of(long index, Results results, int point, Set<SavedType> saved) {
      Map<String, byte[]> records = new HashMap<>();
      for (SavedType type : saved) {
        ByteArrayOutputStream record = new ByteArrayOutputStream();
        results.records(type, point, point + 1).forEach(piece -> append(record, piece));
        records.put(type.fileName(), record.toByteArray());
      }
      return new Amendment(index, Outcome.of(results, point), records);
    }

    public static Amendment read(ByteBuffer in) {
      Amendment amendment = new Amendment(in.getLong(), Outcome.read(in), new HashMap<>());
      for (int left = in.get(); left > 0; left--) {
        amendment.records().put(new String(sized(in), UTF_8), sized(in));
      }
      return amendment;
    }

    public void write(ByteArrayOutputStream out) {
      out.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(index).array());
      append(out, outcome.encode());
      out.write(records.size());
      records.forEach(
          (type, record) -> {
            for (byte[] bytes : List.of(type.getBytes(UTF_8), record)) {
              out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
              out.writeBytes(bytes);
            }
          });
    }

    private static byte[] sized(ByteBuffer in) {
      byte[] bytes = new byte[in.getInt()];
      in.get(bytes);
      return bytes;
    }

    private static void append(ByteArrayOutputStream out, ByteBuffer piece) {
      byte[] bytes = new byte[piece.remaining()];
      piece.duplicate().get(bytes);
      out.writeBytes(bytes);
    }
  }

  private Amendments() {}

  /**
   * Saves amendments, one after another as {@link Amendment#write} gives them, and applies them.
   */
  public static void apply(Run run, ByteArrayOutputStream amendments) {
    if (amendments.size() > 0) {
      Disk.commit(run.folder().amendments(), amendments::writeTo);
      applyPending(run);
    }
  }

  /** Applies what has been saved, if anything. */
  public static void applyPending(Run run) {
    RunFolder folder = run.folder();
    if (!Files.exists(folder.amendments())) {
      return;
    }
    NavigableMap<Long, Amendment> changes = new TreeMap<>();
    NavigableMap<Long, Outcome> outcomes = new TreeMap<>();
    for (ByteBuffer in = ByteBuffer.wrap(Disk.read(folder.amendments())); in.hasRemaining(); ) {
      Amendment amendment = Amendment.read(in);
      changes.put(amendment.index(), amendment);
      outcomes.put(amendment.index(), amendment.outcome());
    }
    run.state().set(RunState.AMENDED, true);
    run.state().save();
    List<IndexRange> changed =
        changes.keySet().stream().map(i -> new IndexRange(i, i + 1)).toList();
    Proofs.of(folder, run.state()).ifPresent(proofs -> proofs.forget(changed));
    RunRecords records = RunRecords.of(folder.path());
    for (SavedType type : records.saved()) {
      NavigableMap<Long, byte[]> replacements = new TreeMap<>();
      for (Amendment change : changes.values()) {
        replacements.compute(change.index(), (i, none) -> change.records().get(type.fileName()));
      }
      Replacement.apply(records, type, replacements);
    }
    FailurePassRecords.forget(folder.path(), changes.keySet());
    Counts.of(folder)
        .ifPresentOrElse(
            counts -> counts.amend(outcomes), () -> RetriedPoints.add(folder, outcomes));
    if (Files.exists(folder.gathered())) {
      Gather.run(folder);
    }
    Disk.delete(folder.amendments());
  }
}
