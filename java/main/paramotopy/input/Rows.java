package paramotopy.input;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a sample file as points. Not thread-safe. */
final class Rows {
  private final LineReader line;
  private final SampleFormat format;
  private final Fields fields;
  private final int[] columns;
  private final double[] point;
  private boolean respelt;

  Rows(LineReader line, SampleFormat format) {
    this.line = line;
    this.format = format;
    this.fields = new Fields(line);
    this.columns = format.columns();
    this.point = new double[columns.length];
  }

  /** Moves to the next line that holds a point; false at the end of the file. */
  boolean next() {
    while (line.next()) {
      if (Fields.hasContent(line)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The current row's point, in an array that the next call overwrites.
   *
   * @param marks told of each field when the whole file is being checked
   */
  double[] parse(@Nullable DecimalMarks marks) {
    fields.split(line.from, format.separator());
    if (fields.count() < format.fields() || fields.count() > format.mostFields()) {
      throw wrongLength();
    }
    for (int slot = 0; slot < columns.length; slot++) {
      int field = columns[slot];
      if (field != SampleFormat.ZERO) {
        double value = fields.number(field);
        boolean standard = !Double.isNaN(value);
        if (!standard) {
          respelt = true;
          value = fields.respeltNumber(field);
        }
        if (!Double.isFinite(value)) {
          throw fields.notANumber(field);
        }
        if (marks != null && (!standard || marks.isOpen())) {
          marks.see(fields, field, slot, value);
        }
        point[slot] = value;
      }
    }
    return point;
  }

  /** Whether the original would have read every row so far as we did. */
  boolean werePlain() {
    return !respelt && !fields.wasDecorated();
  }

  /** Writes the current row in the original's form, with the digits that it has. */
  void write(OutputStream out) throws IOException {
    fields.split(line.from, format.separator());
    for (int slot = 0; slot < columns.length; slot++) {
      if (columns[slot] == SampleFormat.ZERO) {
        out.write('0');
      } else {
        out.write(fields.respelt(columns[slot]));
      }
      out.write(slot + 1 < columns.length ? ' ' : '\n');
    }
  }

  private InputException wrongLength() {
    boolean isShort = fields.count() < format.fields();
    String problem =
        "this line is too "
            + (isShort ? "short" : "long")
            + ": it has "
            + Texts.count(fields.count(), "field")
            + " where the points from line "
            + format.firstLine()
            + " on need "
            + (isShort ? format.fields() : format.mostFields());
    String fix = "Give every point the same fields, with the same separator.";
    if (format.separator() == ',') {
      fix += " With decimal commas, separate fields by semicolons and add a header row.";
    }
    return line.error(problem, fix);
  }
}
