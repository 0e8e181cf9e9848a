package paramotopy.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import paramotopy.engine.Count;
import paramotopy.store.Counts;
import paramotopy.store.Disk;
import paramotopy.store.RunFolder;

/** A sweep of the paper's cube, whose answer is known at every point, and an audit of its files. */
record Cube(Path input, int side) {
  /** Careful tracking gives a run that lasts long enough to interrupt, yet writes little. */
  static final List<String> OPTIONS =
      List.of("--seed", "7", "--save", "real_solutions", "--set", "FASTPATH=0");

  static Cube write(Path input, int side) throws IOException {
    String axis = " -1.5 0 1.5 0 " + side + "\n";
    Files.writeString(input, "1 1 2 0\nx^6 + y^6 + z^6 - 1\nz\n0\nx" + axis + "y" + axis);
    return new Cube(input, side);
  }

  long size() {
    return (long) side * side;
  }

  private int realRoots(long index) {
    double x = -1.5 + 3.0 * (index % side) / (side - 1);
    double y = -1.5 + 3.0 * Math.floorDiv(index, side) / (side - 1);
    return Math.pow(x, 6) + Math.pow(y, 6) < 1 ? 2 : 0;
  }

  /** How many points the journals hold. */
  static long solved(RunFolder run) {
    return Counts.of(run).map(Counts::tally).orElse(Map.of()).values().stream()
        .mapToLong(Long::longValue)
        .sum();
  }

  /** Reads the files as a user's script would, forgiving nothing. */
  void assertEveryPointOnce(RunFolder run) throws IOException {
    assertTrue(run.finished());
    for (String type : List.of("real_finite_solutions", "failed_paths")) {
      BitSet seen = new BitSet();
      for (Path worker : Disk.list(run.collected())) {
        for (Path file : Disk.list(worker)) {
          if (file.getFileName().toString().startsWith(type)) {
            audit(file, type.startsWith("real"), seen);
          }
        }
      }
      assertEquals(size(), seen.cardinality(), type);
      assertEquals(size(), seen.length(), type);
    }
    long[] next = {0};
    Counts.of(run)
        .orElseThrow()
        .scan(
            0,
            Long.MAX_VALUE,
            (first, count, outcome) -> {
              assertEquals(next[0], first);
              for (; next[0] < first + count; next[0]++) {
                assertEquals(realRoots(next[0]), outcome.count(Count.REAL));
              }
            });
    assertEquals(size(), next[0]);
  }

  private void audit(Path file, boolean roots, BitSet seen) throws IOException {
    try (BufferedReader lines = Files.newBufferedReader(file)) {
      assertEquals("x y", lines.readLine());
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        int index = Integer.parseInt(line);
        assertFalse(seen.get(index), () -> index + " is recorded again in " + file);
        seen.set(index);
        assertEquals(4, lines.readLine().strip().split(" ", -1).length);
        int count = roots ? realRoots(index) : 0;
        if (roots) {
          assertEquals(Integer.toString(count), lines.readLine().strip());
        }
        assertEquals("", lines.readLine());
        for (int root = 0; root < count; root++) {
          assertEquals(2, lines.readLine().split(" ", -1).length);
          assertEquals("", lines.readLine());
        }
      }
    }
  }
}
