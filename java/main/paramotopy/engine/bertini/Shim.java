package paramotopy.engine.bertini;

import org.bytedeco.javacpp.annotation.Cast;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdString;
import paramotopy.engine.NativeLibrary;

/** The JavaCPP mapping of {@code bertini-patch/shim.h}, which documents each call. */
@Platform(include = "shim.h")
final class Shim {
  static {
    NativeLibrary.load(Shim.class);
  }

  private Shim() {}

  @Name("shim_load")
  static native @Cast("ShimBertini*") long load(String library);

  @Name("shim_unload")
  static native void unload(@Cast("ShimBertini*") long bertini);

  @Name("shim_version")
  static native String version(@Cast("ShimBertini*") long bertini);

  @Name("shim_parse")
  static native int parse(@Cast("ShimBertini*") long bertini, String folder);

  @Name("shim_pin")
  static native void pin(
      @Cast("ShimBertini*") long bertini, String name, @Cast("const char*") byte[] text, int size);

  @Name("shim_solve")
  static native int solve(
      @Cast("ShimBertini*") long bertini,
      String wanted,
      @Const int[] paths,
      int pathCount,
      int ends,
      int crossings);

  @Name("shim_size")
  static native long size(@Cast("ShimBertini*") long bertini, String name);

  @Name("shim_read")
  static native void read(
      @Cast("ShimBertini*") long bertini, String name, @Cast("char*") byte[] into);

  @Name("shim_console")
  static native String console(@Cast("ShimBertini*") long bertini);

  @Name("shim_program_reads")
  static native long programReads(@Cast("ShimBertini*") long bertini);

  @Name("shim_decimal")
  static native @StdString String decimal(double value);

  @Name("shim_fraction")
  static native @StdString String fraction(double value);

  @Name("shim_scan")
  static native int scan(
      @Cast("const char*") byte[] text, int size, int[] starts, double[] pairs, int lines);
}
