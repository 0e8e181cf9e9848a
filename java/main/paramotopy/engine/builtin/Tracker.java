package paramotopy.engine.builtin;

import org.bytedeco.javacpp.annotation.Cast;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.Platform;
import paramotopy.engine.NativeLibrary;

/** The JavaCPP mapping of {@code paramotopy.h}, which documents each function. */
@Platform(include = "paramotopy.h")
final class Tracker {
  static {
    NativeLibrary.load(Tracker.class);
  }

  private Tracker() {}

  @Name("pt_vector_target")
  static native String vectorTarget();

  @Name("pt_open")
  static native @Cast("PtSession*") long open(
      String program, String options, @Const double[] point, @Const double[] roots, int count);

  @Name("pt_close")
  static native void close(@Cast("PtSession*") long session);

  @Name("pt_keep")
  static native void keep(@Cast("PtSession*") long session, int types, String groups, String input);

  @Name("pt_solve")
  static native @Cast("const void*") long solve(
      @Cast("PtSession*") long session,
      @Cast("const int64_t*") long[] indices,
      @Const double[] points,
      int count);

  @Name("pt_text")
  static native @Cast("const void*") long text(@Cast("PtSession*") long session, int type);

  @Name("pt_offsets")
  static native @Cast("const void*") long offsets(@Cast("PtSession*") long session, int type);

  @Name("pt_ends")
  static native int ends(@Cast("PtSession*") long session, int position, double[] rows);

  @Name("pt_file")
  static native String file(
      @Cast("PtSession*") long session, int type, @Const double[] rows, int count);
}
