package paramotopy.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static paramotopy.input.Inputs.all;
import static paramotopy.input.Inputs.assertRefused;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paramotopy.points.Axis;
import paramotopy.points.Batch;
import paramotopy.points.Points;
import paramotopy.points.RandomBox;

/** Reading a sample by index, copying it and noticing that it has changed. */
class SampleFileTest {
  private static final List<String> A = List.of("a");

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("sample"), text);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16,true", "UTF-16LE,false", "windows-1252,true"})
  void anyRangeCanBeReadFromManyThreads(String encoding, boolean crlf) throws IOException {
    int size = 12_000;
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < size; i++) {
      text.append(i).append(" \u2013").append(i).append(i % 7 == 0 ? ".5\n\n% \u00E9\n" : ".5\n");
    }
    String lines = text.toString().replace("\n", crlf ? "\r\n" : "\n");
    Path file = Files.writeString(folder.resolve("sample"), lines, Charset.forName(encoding));
    SampleFile sample = SampleFile.open(file, A);
    assertEquals(size, sample.size());
    IntStream.range(0, 100)
        .parallel()
        .forEach(
            task -> {
              Batch batch = new Batch(1);
              int first = size - 120 * (task + 1) + task;
              sample.read(first, 120 - task, batch);
              assertEquals(120 - task, batch.size());
              for (int i = 0; i < batch.size(); i++) {
                assertEquals(first + i, batch.index(i));
                assertArrayEquals(new double[] {first + i, -first - i - 0.5}, batch.point(i));
              }
            });
    Files.writeString(file, lines + "1 x", Charset.forName(encoding));
    assertRefused(() -> SampleFile.open(file, A), "line " + (lines.lines().count() + 1) + ",");
  }

  @Test
  void aFullIndexThinsItselfOut() throws IOException {
    SparseIndex index = new SparseIndex(4);
    try (LineReader line = LineReader.open(write("1 0\n".repeat(1000)))) {
      while (line.next()) {
        index.add(line.number - 1, line.offset, line.number);
      }
      for (long point = 0; point < 1000; point++) {
        long found = index.seek(line, point);
        assertEquals(point / 256 * 256, found);
        assertTrue(line.next());
        assertEquals(4 * found, line.offset);
      }
    }
  }

  @Test
  void numeralsAreRoundedCorrectly() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      long digits = random.nextLong() >> random.nextInt(60);
      String text = BigDecimal.valueOf(digits, random.nextInt(-5, 25)).toString();
      byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
      assertEquals(Double.parseDouble(text), Numerals.parse(bytes, 0, bytes.length), text);
    }
  }

  @Test
  void aFileInTheOriginalsFormIsCopiedByteForByte() throws IOException {
    String text = " 2 points\r\n1.50   0 extra\r\n2 0\r\nnot used";
    SampleFile.open(write(text), A).copyTo(folder.resolve("mc"));
    assertEquals(text, Files.readString(folder.resolve("mc")));
  }

  @Test
  void aFileMayBeCopiedOntoItself() throws IOException {
    for (String text : List.of("1\n0.10 0\n", "a\n0,10\n")) {
      Path file = write(text);
      SampleFile.open(file, A).copyTo(file);
      assertEquals("1\n0.10 0\n", Files.readString(file));
    }
  }

  @Test
  void theFingerprintFollowsTheValuesAndTheirOrder() throws IOException {
    String fingerprint = SampleFile.open(write("1 0\n2 0\n"), A).fingerprint();
    assertEquals(fingerprint, SampleFile.open(write("a\n1.0\n2e0"), A).fingerprint());
    for (String other : List.of("2 0\n1 0", "-1 0\n-2 0", "1 0\n2.0000000000000004 0", "1 0")) {
      assertNotEquals(fingerprint, SampleFile.open(write(other), A).fingerprint());
    }
  }

  @Test
  void aFileThatChangesDuringTheRunIsRefused() throws IOException {
    SampleFile sample = SampleFile.open(write("1 0\n2 0\n"), A);
    write("1 0\n");
    assertRefused(() -> all(sample), "has changed");
  }

  @Test
  void writtenPointsReadBackExactly() throws IOException {
    List<Axis> sides = List.of(new Axis("a", -1, 0, 1, 0, 1), new Axis("b", 0, 0, 1e-7, 1e20, 1));
    Points points = new RandomBox(sides, 1500, 3);
    SampleWriter.write(points, folder.resolve("mc"));
    assertEquals(42, Files.readAllLines(folder.resolve("mc")).get(0).length());
    assertArrayEquals(all(points), all(SampleFile.open(folder.resolve("mc"), List.of("a", "b"))));
  }
}
