package paramotopy.store;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * {@code state/settled}: the points of a run of the original at which a retry found the end of
 * every path. Such a run has no counts, and its records alone cannot tell a path that is known to
 * diverge from one that was cut off.
 */
public final class RetriedPoints {
  private final long[] ascending;

  private RetriedPoints(long[] ascending) {
    this.ascending = ascending;
  }

  public static RetriedPoints of(RunFolder folder) {
    String text = Files.exists(folder.settled()) ? Disk.readText(folder.settled()) : "";
    try {
      return new RetriedPoints(text.lines().mapToLong(Long::parseLong).sorted().toArray());
    } catch (NumberFormatException e) {
      throw PropertiesFile.damaged(folder.settled());
    }
  }

  /** Adds those of these points that have no failed path. Their records must be in place. */
  public static void add(RunFolder folder, Map<Long, Outcome> outcomes) {
    LongStream added =
        outcomes.entrySet().stream()
            .filter(point -> point.getValue().failed() == 0)
            .mapToLong(Map.Entry::getKey);
    String text =
        LongStream.concat(Arrays.stream(of(folder).ascending), added)
            .sorted()
            .distinct()
            .mapToObj(index -> index + "\n")
            .collect(Collectors.joining());
    Disk.createFolder(folder.state());
    Disk.write(folder.settled(), text);
  }

  public boolean contains(long index) {
    return Arrays.binarySearch(ascending, index) >= 0;
  }
}
