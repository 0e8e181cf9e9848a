package paramotopy.engine.builtin;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import paramotopy.engine.Spreader;

/** Roots to follow from one point to another, in a form that any thread or rank can work on. */
@SuppressWarnings("ArrayRecordComponent") // Flat arrays go to native code as they are.
record Task(Program program, String options, double[] from, double[] to, List<double[]> roots) {
  /** Paths in one share: enough to fill the lanes, and to pay for compiling the program. */
  static final int SHARE = 256;

  /** Follows the roots together, as an endgame on paths that wind around one another must. */
  List<End> perform() {
    return Session.follow(program, options, from, roots, to);
  }

  /** Follows the roots in shares. Leaders are numbered within each. */
  List<End> spread(Spreader spreader) {
    if (roots.size() <= SHARE) {
      return perform();
    }
    List<byte[]> shares = new ArrayList<>();
    for (int first = 0; first < roots.size(); first += SHARE) {
      List<double[]> rows = new ArrayList<>(List.of(new double[] {program.variables()}, from, to));
      rows.addAll(roots.subList(first, Math.min(first + SHARE, roots.size())));
      shares.add(pack(List.of(program.text(), options), rows));
    }
    List<End> ends = new ArrayList<>();
    for (byte[] answer : spreader.performAll(shares)) {
      for (double[] row : rows(ByteBuffer.wrap(answer))) {
        ends.add(new End(row));
      }
    }
    return ends;
  }

  /** Does one share. */
  static byte[] performShare(byte[] share) {
    ByteBuffer in = ByteBuffer.wrap(share);
    String program = text(in);
    String options = text(in);
    List<double[]> rows = rows(in);
    Task task =
        new Task(
            new Program((int) rows.get(0)[0], program),
            options,
            rows.get(1),
            rows.get(2),
            rows.subList(3, rows.size()));
    List<double[]> answer = new ArrayList<>();
    for (End end : task.perform()) {
      answer.add(end.row());
    }
    return pack(List.of(), answer);
  }

  private static byte[] pack(List<String> texts, List<double[]> rows) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      for (String text : texts) {
        out.writeInt(text.length());
        out.write(text.getBytes(StandardCharsets.US_ASCII));
      }
      for (double[] row : rows) {
        ByteBuffer packed = ByteBuffer.allocate(Integer.BYTES + Double.BYTES * row.length);
        packed.putInt(row.length).asDoubleBuffer().put(row);
        out.write(packed.array());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String text(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, StandardCharsets.US_ASCII);
  }

  private static List<double[]> rows(ByteBuffer in) {
    List<double[]> rows = new ArrayList<>();
    while (in.hasRemaining()) {
      double[] row = new double[in.getInt()];
      in.asDoubleBuffer().get(row);
      in.position(in.position() + Double.BYTES * row.length);
      rows.add(row);
    }
    return rows;
  }
}
