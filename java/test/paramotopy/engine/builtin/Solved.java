package paramotopy.engine.builtin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import paramotopy.cli.Cli;
import paramotopy.engine.SavedType;
import paramotopy.store.read.PointRecord;
import paramotopy.store.read.RecordStream;
import paramotopy.store.read.RunRecords;

/** What {@code paramotopy solve} printed and wrote, to be compared with known roots. */
record Solved(Path run, Cli cli) {
  /** The seeds from 1 on. The system property {@code seeds} overrides how many. */
  static LongStream seeds(int usually) {
    return LongStream.rangeClosed(1, Integer.getInteger("seeds", usually));
  }

  /** Solves an input file into a new folder under {@code folder}, with seed 1 unless told. */
  static Solved file(Path folder, Path input, String... options) throws IOException {
    Path run = Files.createTempDirectory(folder, "solved").resolve("run");
    List<String> args = new ArrayList<>(List.of("solve", input.toAbsolutePath().toString()));
    args.addAll(List.of("--run", run.toString()));
    args.addAll(List.of(options));
    if (!args.contains("--seed") && args.stream().noneMatch(a -> a.startsWith("RANDOMSEED"))) {
      args.addAll(List.of("--seed", "1"));
    }
    return new Solved(run, Cli.run(folder, args.toArray(String[]::new)));
  }

  /**
   * Solves a system at some points.
   *
   * @param system {@code functions : variable groups : parameters}, with {@code |} between items
   * @param points rows of a sample file, with {@code |} between them
   */
  static Solved system(Path folder, String system, String points, String... options)
      throws IOException {
    List<String> parts = List.of(system.replace('|', '\n').split(":", -1));
    long rows = points.chars().filter(c -> c == '|').count() + 1;
    Files.writeString(folder.resolve("points"), rows + "\n" + points.replace('|', '\n'));
    String input =
        "%d %d %d\n%s\n%s\n1\npoints\n%s\n"
            .formatted(
                parts.get(0).lines().count(),
                parts.get(1).lines().count(),
                parts.get(2).lines().count(),
                parts.get(0),
                parts.get(1),
                parts.get(2));
    return file(folder, Files.writeString(folder.resolve("input"), input), options);
  }

  /** Fails unless the command ended with this status. */
  Solved expect(int status) {
    cli.expect(status);
    return this;
  }

  String printed() {
    return cli.out() + cli.err();
  }

  PointRecord record(SavedType type, int point) {
    RecordStream records = RunRecords.of(run).merged(type);
    PointRecord record = records.next();
    while (record.index() != point) {
      record = records.next();
    }
    return record;
  }

  int count(SavedType type, int point) {
    return record(type, point).count();
  }

  /** Fails unless the three lists of the point hold these roots and nothing else. */
  void assertRoots(int point, Known... roots) {
    assertEquals(List.of(), faults(point, List.of(roots)), printed());
  }

  /** The roots that are missing from the three lists of a point, and those that are extra. */
  List<String> faults(int point, List<Known> roots) {
    List<String> faults = new ArrayList<>();
    compare(SavedType.NONSINGULAR_SOLUTIONS, point, roots, r -> r.multiplicity() == 1, faults);
    compare(SavedType.SINGULAR_SOLUTIONS, point, roots, r -> r.multiplicity() > 1, faults);
    compare(SavedType.REAL_SOLUTIONS, point, roots, Known::isReal, faults);
    return faults;
  }

  private void compare(
      SavedType list, int point, List<Known> roots, Predicate<Known> belongs, List<String> faults) {
    List<double[]> left = new ArrayList<>(record(list, point).solutions());
    String place = "point " + point + ", " + list.fileName();
    for (Known root : roots.stream().filter(belongs).toList()) {
      for (int copy = 0; copy < root.multiplicity(); copy++) {
        left.stream()
            .filter(root::matches)
            .min(Comparator.comparingDouble(found -> root.distance(found, roots)))
            .ifPresentOrElse(left::remove, () -> faults.add(place + " lacks " + root));
      }
    }
    left.forEach(extra -> faults.add(place + " has an extra " + Arrays.toString(extra)));
  }
}
