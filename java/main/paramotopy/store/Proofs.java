package paramotopy.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.io.IOUtils;
import paramotopy.certify.Coverage;
import paramotopy.certify.GenericCount;
import paramotopy.certify.ProofStatus;
import paramotopy.engine.Step1Result.Evidence;
import paramotopy.solve.IndexRange;

/**
 * {@code state/proofs}: the code of each point's {@link ProofStatus} and {@link Coverage}, a byte
 * at the point's index. What was never written reads as unexamined, so a kill can lose proofs but
 * not invent one. Only the holder of the run's lock writes. Not thread-safe.
 */
public final class Proofs {
  private static final String SECTION = "step2.proof.";
  private static final int WINDOW = 1 << 16;

  /** Receives consecutive points that have the same code. Returns whether to go on. */
  private interface Visitor {
    boolean visit(IndexRange points, byte code);
  }

  private final Path file;
  private final GenericCount count;
  private byte[] window = new byte[0];
  private long windowFirst;

  private Proofs(RunFolder folder, GenericCount count) {
    this.file = folder.proofs();
    this.count = count;
  }

  /** Empty unless proofs have been begun for the run's Step 2. */
  public static Optional<Proofs> of(RunFolder folder, RunState state) {
    Map<String, String> fields = state.section(SECTION);
    if (fields.isEmpty()) {
      return Optional.empty();
    }
    try {
      GenericCount count =
          new GenericCount(
              Integer.parseInt(fields.getOrDefault("roots", "")),
              Integer.parseInt(fields.getOrDefault("spares", "")),
              Evidence.valueOf(fields.getOrDefault("evidence", "").toUpperCase(Locale.ROOT)),
              fields.getOrDefault("reason", ""),
              ProofStatus.ofCode(Byte.parseByte(fields.getOrDefault("best", ""))));
      return Optional.of(new Proofs(folder, count));
    } catch (IllegalArgumentException e) {
      throw state.damaged();
    }
  }

  /** Records what the proofs will rest on, with no point examined. */
  public static Proofs begin(RunFolder folder, RunState state, GenericCount count) {
    Disk.delete(folder.proofs());
    state.set(SECTION + "roots", count.roots());
    state.set(SECTION + "spares", count.spares());
    state.set(SECTION + "evidence", count.evidence().name().toLowerCase(Locale.ROOT));
    state.set(SECTION + "reason", count.reason());
    state.set(SECTION + "best", count.best().code());
    state.save();
    return new Proofs(folder, count);
  }

  public GenericCount count() {
    return count;
  }

  /** Quick where the indices are near one another. */
  public ProofStatus at(long index) {
    return ProofStatus.ofCode(code(index));
  }

  public Coverage coverage(long index) {
    return Coverage.ofCode(code(index));
  }

  private byte code(long index) {
    if (index < windowFirst || index >= windowFirst + window.length) {
      windowFirst = index;
      window = read(index, WINDOW);
    }
    return window[(int) (index - windowFirst)];
  }

  /** Visits the points from {@code from} to {@code to - 1}, ascending. */
  private void scan(long from, long to, Visitor visitor) {
    for (long first = from; first < to; first += WINDOW) {
      byte[] codes = read(first, (int) Math.min(WINDOW, to - first));
      for (int at = 0, end; at < codes.length; at = end) {
        int change = Arrays.mismatch(codes, at, codes.length - 1, codes, at + 1, codes.length);
        end = change < 0 ? codes.length : at + 1 + change;
        if (!visitor.visit(new IndexRange(first + at, first + end), codes[at])) {
          return;
        }
      }
    }
  }

  /** How many of a run's points have each status. */
  public Map<ProofStatus, Long> tally(long size) {
    return tally(size, new EnumMap<>(ProofStatus.class), ProofStatus::ofCode);
  }

  /** How many have each coverage. */
  public Map<Coverage, Long> coverages(long size) {
    return tally(size, new EnumMap<>(Coverage.class), Coverage::ofCode);
  }

  private <T> Map<T, Long> tally(long size, Map<T, Long> tally, Function<Byte, T> kind) {
    scan(
        0,
        size,
        (points, code) -> {
          tally.merge(kind.apply(code), points.size(), Long::sum);
          return true;
        });
    return tally;
  }

  /** The first spans of points that have a status, ascending. */
  public List<IndexRange> find(ProofStatus wanted, long from, long to, int most) {
    List<IndexRange> spans = new ArrayList<>();
    scan(
        from,
        to,
        (points, code) -> {
          ProofStatus status = ProofStatus.ofCode(code);
          int last = spans.size() - 1;
          if (status == wanted && last >= 0 && spans.get(last).end() == points.first()) {
            spans.set(last, new IndexRange(spans.get(last).first(), points.end()));
          } else if (status == wanted) {
            spans.add(points);
          }
          return spans.size() < most;
        });
    return spans;
  }

  /** Takes back the proofs of points whose records are about to change, for good. */
  public void forget(List<IndexRange> spans) {
    long size = Disk.size(file);
    spans.stream()
        .filter(span -> span.first() < size)
        .forEach(
            span ->
                fill(
                    new IndexRange(span.first(), Math.min(span.end(), size)),
                    ProofStatus.UNEXAMINED));
    force();
  }

  /** Makes what has been written durable. */
  public void force() {
    if (Disk.exists(file)) {
      Disk.force(file);
    }
  }

  /** Gives points one status. */
  public void fill(IndexRange points, ProofStatus status) {
    long end = points.end();
    for (long first = points.first(); first < end; first += WINDOW) {
      byte[] codes = new byte[(int) Math.min(WINDOW, end - first)];
      Arrays.fill(codes, status.code());
      write(first, codes);
    }
  }

  /** Gives consecutive points the statuses that have these codes. */
  public void write(long first, byte[] codes) {
    window = new byte[0];
    try (FileChannel channel = FileChannel.open(file, CREATE, WRITE)) {
      Disk.writeFully(channel.position(first), ByteBuffer.wrap(codes));
    } catch (IOException e) {
      throw Disk.failure("write", file, e);
    }
  }

  private byte[] read(long first, int size) {
    ByteBuffer codes = ByteBuffer.allocate(size);
    if (Files.exists(file)) {
      try (FileChannel channel = FileChannel.open(file)) {
        IOUtils.read(channel.position(first), codes);
      } catch (IOException e) {
        throw Disk.failure("read", file, e);
      }
    }
    return codes.array();
  }
}
