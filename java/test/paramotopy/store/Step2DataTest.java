package paramotopy.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import paramotopy.engine.SavedType;
import paramotopy.solve.IndexRange;
import paramotopy.solve.ScriptedEngine;
import paramotopy.solve.Stop;
import paramotopy.solve.Sweep;
import paramotopy.solve.Threads;
import paramotopy.solve.WorkerPool;

final class Step2DataTest {
  private static final SavedType TYPE = SavedType.REAL_SOLUTIONS;
  private static final int POINTS = 300;
  private static final int ROLLOVER = 1500;

  private DataLayout layout =
      new DataLayout("p", "z", Set.of(TYPE, SavedType.FAILED_PATHS), 100, ROLLOVER);
  private RunFolder folder;
  private Counts counts;

  @BeforeEach
  void makeFolder(@TempDir Path directory) {
    folder = new RunFolder(directory);
    counts = new Counts(folder);
  }

  /** Solves what is missing of so many points, and gives how many that was. */
  private long sweep(long points, int threads, int batchSize) {
    try (RunLock lock = RunLock.acquire(folder, "");
        WorkerPool pool = new Threads(threads)) {
      Step2Data data = new Step2Data(folder, lock, folder, layout, points, pool.threads());
      new Sweep(
              ScriptedEngine.flawless().method(0, layout.saved()),
              ScriptedEngine.line(points),
              data.sinks())
          .run(pool, data.missing(), batchSize, new Stop(), (worker, report) -> true);
      data.end(true);
      return data.missing().stream().mapToLong(IndexRange::size).sum();
    }
  }

  private List<Path> files(int worker, SavedType type) {
    List<Path> files = new ArrayList<>();
    while (Files.exists(folder.data(worker, type, files.size()))) {
      files.add(folder.data(worker, type, files.size()));
    }
    return files;
  }

  private static List<String> records(Path file) {
    String text = Disk.readText(file);
    assertTrue(text.startsWith("p\n"), file + " lacks the names line");
    return text.length() == 2 ? List.of() : List.of(text.substring(2).split("(?<=\n\n)"));
  }

  private void assertEachPointOnce(long points) {
    Comparator<String> byIndex =
        Comparator.comparingLong(r -> Long.parseLong(r.substring(0, r.indexOf('\n'))));
    for (SavedType type : layout.saved()) {
      List<String> all = new ArrayList<>();
      for (int worker = 1; Files.exists(folder.worker(worker)); worker++) {
        List<String> own = files(worker, type).stream().flatMap(f -> records(f).stream()).toList();
        assertEquals(own.stream().sorted(byIndex).toList(), own, "indices ascend");
        all.addAll(own);
      }
      all.sort(byIndex);
      assertEquals(
          LongStream.range(0, points).mapToObj(i -> ScriptedEngine.record(i, 0, 0)).toList(), all);
    }
    long[] next = {0};
    counts.scan(
        0,
        Long.MAX_VALUE,
        (first, count, outcome) -> {
          assertEquals(next[0]++, first);
          assertEquals(outcome(first), outcome);
        });
    assertEquals(points, next[0]);
  }

  private static Outcome outcome(long index) {
    return new Outcome(3, 0, (int) (index % 3), 0, 1, 0, 0);
  }

  @Test
  void fileEndsWithTheRecordThatTakesItOverTheThreshold() {
    sweep(POINTS, 1, 0);
    assertEachPointOnce(POINTS);
    List<Path> files = files(1, TYPE);
    assertTrue(files.size() > 3);
    for (Path file : files.subList(0, files.size() - 1)) {
      List<String> records = records(file);
      int bytes = String.join("", records).length();
      assertTrue(bytes > ROLLOVER && bytes - records.get(records.size() - 1).length() <= ROLLOVER);
    }
  }

  @Test
  void idleWorkersLeaveOnlyTheNamesLine() {
    sweep(0, 2, 0);
    assertEquals("p\n", Disk.readText(folder.data(2, TYPE, 0)));
    assertEquals(
        folder.worker(1) + "\n" + folder.worker(2) + "\n", Disk.readText(folder.folders()));
    assertTrue(folder.finished());
  }

  @Test
  void cleanContinuationKeepsTheSameFolders() {
    sweep(100, 2, 7);
    assertEquals(200, sweep(POINTS, 2, 7));
    assertEachPointOnce(POINTS);
    assertFalse(Files.exists(folder.worker(3)));
  }

  @Test
  void manyThreadsShareFoldersInWhichIndicesStillAscend() {
    sweep(5000, 3 * WorkerFolders.MOST, 3);
    assertEachPointOnce(5000);
    assertEquals(WorkerFolders.MOST, Disk.list(folder.collected()).size());
    assertEquals(WorkerFolders.MOST, Disk.list(folder.journals()).size());
  }

  @Test
  void tenThousandThreadsNeedFewFoldersAndNoTwoRanksShareOne() {
    try (RunLock lock = RunLock.acquire(folder, "")) {
      WorkerFolders folders =
          new WorkerFolders(folder, layout, lock.lease(1), 1, Collections.nCopies(100, 100));
      assertEquals(300, folders.last());
      for (int first = 100; first < 10_000; first += 100) {
        assertEquals(folders.of(first - 1) + 1, folders.of(first));
      }
    }
  }

  @Test
  void threadsThatMayHoldNothingTakeTurns() {
    try (RunLock lock = RunLock.acquire(folder, "");
        WorkerPool pool = new Threads(8)) {
      Disk.createFolder(folder.journals());
      SharedWriter shared =
          new SharedWriter(
              () -> new RecordWriter(folder, 1, layout, lock.lease(1)), layout.saved(), 0);
      new Sweep(
              ScriptedEngine.flawless().method(0, layout.saved()),
              ScriptedEngine.line(POINTS),
              (worker, resources) -> shared.join())
          .run(pool, new Stop(), (worker, report) -> true);
    }
    assertEachPointOnce(POINTS);
  }

  @Test
  void workersStopOnceAnotherJobHasTakenTheRunOver() {
    layout = new DataLayout("p", "z", Set.of(), 0, 0);
    long endless = 1L << 40;
    try (RunLock lock = RunLock.acquire(folder, "");
        WorkerPool pool = new Threads(2)) {
      Step2Data data = new Step2Data(folder, lock, folder, layout, endless, pool.threads());
      Claim ours = Claim.on(folder).orElseThrow();
      Sweep sweep =
          new Sweep(
              ScriptedEngine.flawless().method(0, layout.saved()),
              ScriptedEngine.line(endless),
              data.sinks());
      Sweep.Listener usurper =
          (worker, report) -> {
            ours.withdraw();
            return true;
          };
      Exception refusal =
          assertThrows(RefusedException.class, () -> sweep.run(pool, new Stop(), usurper));
      assertTrue(refusal.getMessage().contains("taken over"), refusal.getMessage());
    }
  }

  /** As when a machine that was cut off from the file server comes back, and sends what it held. */
  @Test
  void whatAnAbandonedSweepStillWritesGoesNowhere() throws IOException {
    sweep(100, 1, 7);
    try (RunLock lock = RunLock.acquire(folder, "")) {
      assertEquals(
          1, new Step2Data(folder, lock, folder, layout, POINTS, List.of(1)).missing().size());
    }
    List<Path> files = files(1, TYPE);
    try (FileChannel data = FileChannel.open(files.get(files.size() - 1), APPEND);
        FileChannel journal = FileChannel.open(folder.journal(1), WRITE)) {
      long journalled = journal.size();
      assertEquals(200, sweep(POINTS, 1, 7));
      data.write(UTF_8.encode(ScriptedEngine.record(100, 0, 0)));
      journal.write(ByteBuffer.allocate(20), journalled);
    }
    assertEachPointOnce(POINTS);
  }

  @Test
  void filesAreNotCopiedAfterACleanStop() throws IOException {
    sweep(100, 1, 7);
    Path link = Files.createLink(folder.path().resolve("link"), folder.journal(1));
    sweep(POINTS, 1, 7);
    assertTrue(Files.isSameFile(link, folder.journal(1)));
  }

  @Test
  void aWorkerWritesToNoFileThatItOpensAfterATakeover() {
    sweep(100, 1, 7);
    try (RunLock lock = RunLock.acquire(folder, "")) {
      Lease lease = lock.lease(1);
      lease.require();
      Claim.on(folder).orElseThrow().withdraw();
      assertThrows(RefusedException.class, () -> new DataFile(folder, 1, TYPE, layout, lease));
    }
  }

  /** What a crash of the machine, rather than of the process, can leave. */
  @Test
  void tornJournalsAndShortFilesAreSolvedAgain() throws IOException {
    Random random = new Random(1);
    sweep(POINTS, 2, 7);
    for (int round = 0; round < 24; round++) {
      List<Path> journals =
          Disk.list(folder.journals()).stream().filter(j -> Disk.size(j) > 0).toList();
      Path journal = journals.get(random.nextInt(journals.size()));
      List<Path> data = files(Integer.parseInt(journal.getFileName().toString()), TYPE);
      switch (round % 4) {
        case 0 -> cut(journal, random);
        case 1 -> cut(data.get(random.nextInt(data.size())), random);
        case 2 -> Files.delete(data.get(random.nextInt(data.size())));
        default -> {
          byte[] bytes = Disk.read(journal);
          bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
          Files.write(journal, bytes);
        }
      }
      assertTrue(sweep(POINTS, 1 + round % 2, 7) > 0);
      assertEachPointOnce(POINTS);
    }
  }

  private static void cut(Path file, Random random) throws IOException {
    try (FileChannel channel = FileChannel.open(file, WRITE)) {
      channel.truncate(random.nextLong(channel.size()));
    }
  }

  @Test
  void whatLiesPastTheJournalIsCutOff() throws IOException {
    sweep(POINTS, 1, 0);
    List<Path> files = files(1, TYPE);
    Position end = new Position(files.size() - 1, Files.size(files.get(files.size() - 1)));
    Files.writeString(files.get(files.size() - 1), "300\neff", APPEND);
    Files.writeString(folder.data(1, TYPE, files.size()), "p\n301\n");
    Files.write(folder.journal(1), new byte[100], APPEND);
    assertEquals(end, counts.committed(1).get(TYPE));
    assertEquals(0, sweep(POINTS, 1, 0));
    assertEachPointOnce(POINTS);
  }

  @Test
  void countsAloneTakeAboutTwoBytesAPointAtWorst() {
    layout = new DataLayout("p", "z", Set.of(), 0, 0);
    sweep(90_000, 1, 0);
    assertFalse(Files.exists(folder.collected()));
    assertTrue(Disk.size(folder.journal(1)) < 90_000 * 2.5);
    assertEquals(
        Map.of(outcome(0), 30_000L, outcome(1), 30_000L, outcome(2), 30_000L), counts.tally());
    assertEquals(Optional.of(outcome(77_777)), counts.at(77_777));
    assertEquals(Optional.empty(), counts.at(90_000));
    assertEquals(List.of(new IndexRange(90_000, 1L << 40)), counts.missing(1L << 40));
  }

  @Test
  void amendingChangesOnlyThePointsNamed() {
    sweep(POINTS, 3, 7);
    Outcome large = new Outcome(100_000, 200, 0, 0, 0, 0, 3);
    Map<Long, Outcome> changes = Map.of(0L, large, 150L, outcome(1), 151L, outcome(1), 299L, large);
    counts.amend(new TreeMap<>(changes));
    for (long index = 0; index < POINTS; index++) {
      assertEquals(Optional.of(changes.getOrDefault(index, outcome(index))), counts.at(index));
    }
  }
}
