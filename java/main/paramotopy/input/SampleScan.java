package paramotopy.input;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One pass over a whole sample file, which checks every point and notes where they are. */
final class SampleScan {
  final SampleHead head;
  final SparseIndex index = new SparseIndex();
  long size;
  long hash;

  /** Whether the original reads these points from the file as it is. */
  boolean plain;

  private final LineReader line;
  private final List<String> parameters;

  SampleScan(LineReader line, List<String> parameters) {
    this.line = line;
    this.parameters = parameters;
    this.head = new SampleHead(line, parameters);
    TopLine count = head.count;
    long wanted = count == null ? Long.MAX_VALUE : (long) count.first();
    boolean more = head.row != null && scan(head.row, wanted);
    plain = (plain || head.row == null) && line.plain && head.isOriginal();
    if (count != null) {
      checkCount(count, wanted, more);
    } else if (head.row != null
        && head.row.isShape(parameters.size())
        && head.row.first() == (double) (size - 1)) {
      head.notices.add(head.row.place() + "read as a point. If it is the count, write that alone.");
    }
    if (head.row != null && Arrays.stream(head.format.columns()).noneMatch(field -> field == 0)) {
      noticeNumberedRows();
    }
  }

  /** Where the first column holds labels, "#7" may be one, and not the start of a comment. */
  private void noticeNumberedRows() {
    line.seek(0, 1);
    while (line.next()) {
      int at = Fields.contentStart(line);
      if (at + 1 < line.to && line.bytes[at] == '#' && Texts.isDigit(line.bytes[at + 1])) {
        notice(
            line.number,
            "skipped as a comment, as is every line that begins with #. If it is a point, remove"
                + " the #.");
        return;
      }
    }
  }

  private void notice(long number, String text) {
    head.notices.add(line.path() + ", line " + number + ": " + text);
  }

  /** Gives whether rows are left after those wanted. */
  private boolean scan(TopLine first, long wanted) {
    SampleFormat format = head.format;
    DecimalMarks marks =
        new DecimalMarks(
            format, parameters, head.headerNamesEveryField, first.text().strip().contains("\t"));
    Rows rows = new Rows(line, format);
    line.seek(first.offset(), first.number());
    long lastLine = first.number() - 1;
    double[] sums = new double[2 * parameters.size()];
    double[] point = sums;
    for (; size < wanted && rows.next(); size++) {
      index.add(size, line.offset, line.number);
      point = rows.parse(marks);
      for (int slot = 0; slot < point.length; slot++) {
        sums[slot] += point[slot];
        hash = (hash ^ Double.doubleToRawLongBits(point[slot])) * 0x9E37_79B9_7F4A_7C15L + 1;
        hash ^= hash >>> 29;
      }
      lastLine = line.number;
    }
    marks.requireSettled();
    plain = rows.werePlain() && lastLine == size + 1;
    if (head.hasHeader && size > 2 && isTotal(point, sums)) {
      notice(
          lastLine,
          "read as a point, though it is the sum of the others. If it is a total, remove it.");
    }
    return rows.next();
  }

  /** Whether the last point makes up half of each sum, as a spreadsheet's row of totals does. */
  private static boolean isTotal(double[] last, double[] sums) {
    return Arrays.stream(last).anyMatch(value -> value != 0)
        && IntStream.range(0, last.length)
            .allMatch(k -> Math.abs(sums[k] - 2 * last[k]) <= 1e-6 * Math.abs(last[k]));
  }

  private void checkCount(TopLine count, long wanted, boolean more) {
    String announced = Texts.quote(count.cells().get(0));
    boolean mayBeValue = parameters.size() == 1 && head.format.fields() == 1 && !head.hasHeader;
    if (mayBeValue && (more || size < wanted)) {
      throw count.error(
          announced + " is ambiguous: it may be the first value, or a count that is wrong",
          "Put a line with the name "
              + parameters.get(0)
              + " above the values, or correct the count.");
    }
    if (size < wanted) {
      throw count.error(
          "the count " + announced + " is too large: the file has " + Texts.count(size, "point"),
          "Check that the file is complete, then correct or remove the count.");
    }
    if (more && count.cells().size() > 1 && !head.isOriginal()) {
      throw count.error(
          "this line is ambiguous: it may be a title, or a count that is less than the points",
          "Put % before a title, or write the count alone.");
    }
    if (more) {
      head.notices.add(
          count.place()
              + "the count is "
              + wanted
              + ", so line "
              + line.number
              + " and those after it are not used.");
    } else if (mayBeValue) {
      head.notices.add(count.place() + announced + " is read as the count, not as a value.");
    }
  }
}
