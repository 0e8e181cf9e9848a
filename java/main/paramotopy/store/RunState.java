package paramotopy.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import paramotopy.engine.Count;

/**
 * {@code state/run}: the format version, and what is needed to continue a run or to repeat it.
 * Changes reach the disk on {@link #save}. Not thread-safe.
 */
public final class RunState {
  /** The format that brought packed roots. */
  public static final int PACKED_FORMAT = 2;

  /** The format that brought denominators, other kinds of input, and options that shape it. */
  public static final int MODEL_FORMAT = 3;

  /** The newest format that this program reads. A run has the oldest that can express it. */
  public static final int FORMAT = MODEL_FORMAT;

  /** The number of roots that Step 1 found. */
  public static final String ROOTS = "step1.roots";

  /** Begins the name of each warning that Step 1 gave. */
  public static final String WARNING = "step1.warning.";

  /** Present if Step 1 may have missed roots. */
  public static final String DOUBTFUL = "step1.doubtful";

  /** The number of start solutions, where they came from a file that we did not write. */
  public static final String FOREIGN_ROOTS = "step2.verified";

  /** Unless the start is known to be generic, the roots that are counted towards the points. */
  public static final String RECOUNTED_ROOTS = "step2.recounted";

  /** What Step 2 sweeps: mesh, sample, or a name such as search. Absent until it has begun. */
  public static final String KIND = "step2.kind";

  /** The number of points that Step 2 is to solve; once it has finished, the number it did. */
  public static final String POINTS = "step2.points";

  /** The fingerprint of the sample that Step 2 began with. */
  public static final String SAMPLE_PRINT = "step2.sample";

  /** Present once a retry has replaced records, after which journalled lengths mean nothing. */
  public static final String AMENDED = "step2.amended";

  private final Path file;
  private final SortedMap<String, String> fields;

  private RunState(Path file, SortedMap<String, String> fields) {
    this.file = file;
    this.fields = fields;
  }

  /**
   * Reads a run's state, which is empty for a run of the original.
   *
   * @throws RefusedException if a newer program wrote it
   */
  public static RunState of(RunFolder folder) {
    Path file = folder.state().resolve("run");
    RunState state = new RunState(file, PropertiesFile.read(file));
    long format = state.number("format", Files.exists(file) ? 0 : FORMAT);
    if (format < 1) {
      throw state.damaged();
    }
    if (format > FORMAT) {
      throw new RefusedException(
          folder.path()
              + " was written by a newer Paramotopy: its format is "
              + format
              + ", and this program reads up to "
              + FORMAT
              + ". Use the newer program.");
    }
    return state;
  }

  public Optional<String> get(String name) {
    return Optional.ofNullable(fields.get(name));
  }

  public long number(String name, long absent) {
    try {
      return get(name).map(Long::parseLong).orElse(absent);
    } catch (NumberFormatException e) {
      throw damaged();
    }
  }

  /** The fields whose names begin with {@code prefix}, by the rest of their names. */
  public Map<String, String> section(String prefix) {
    Map<String, String> section = new TreeMap<>();
    under(prefix).forEach((name, value) -> section.put(name.substring(prefix.length()), value));
    return section;
  }

  public void set(String name, Object value) {
    fields.put(name, value.toString());
  }

  /** Removes every field whose name begins with {@code prefix}. */
  public void clear(String prefix) {
    under(prefix).clear();
  }

  private Map<String, String> under(String prefix) {
    return fields.subMap(prefix, prefix + Character.MAX_VALUE);
  }

  /** The error for a field that makes no sense. */
  public RefusedException damaged() {
    return PropertiesFile.damaged(file);
  }

  /** Has programs that read only older formats refuse the run, from the next save on. */
  public void requireFormat(int format) {
    set("format", Math.max(format, number("format", 1)));
  }

  public void save() {
    requireFormat(1);
    Disk.write(file, PropertiesFile.text(fields));
  }

  /** The count that a field names by its {@link Count#word}. */
  public Count count(String name, Count otherwise) {
    String word = get(name).orElse(otherwise.word());
    return Arrays.stream(Count.values())
        .filter(kind -> kind.word().equals(word))
        .findAny()
        .orElseThrow(
            () -> new RefusedException("The run is damaged: " + name + " names no count."));
  }
}
