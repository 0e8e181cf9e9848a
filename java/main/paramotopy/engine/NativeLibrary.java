package paramotopy.engine;

import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;

/** Loads our native libraries where they lie, with nothing unpacked or cached. */
public final class NativeLibrary {
  private NativeLibrary() {}

  /** The folder of libraries: the property {@code paramotopy.lib}, or else where our jar is. */
  public static Path folder() {
    String given = System.getProperty("paramotopy.lib");
    if (given != null) {
      return Path.of(given).toAbsolutePath();
    }
    try {
      var jar = NativeLibrary.class.getProtectionDomain().getCodeSource().getLocation();
      return Path.of(jar.toURI()).resolveSibling("");
    } catch (URISyntaxException e) {
      throw new IllegalStateException("cannot tell where paramotopy.jar is", e);
    }
  }

  /** Loads the JNI code that the build generated for a JavaCPP mapping class. */
  public static void load(Class<?> mapping) {
    System.load(folder().resolve("libjni" + mapping.getSimpleName() + ".so").toString());
  }

  /**
   * Native memory as a buffer in the machine's byte order, without a copy. The buffer must not be
   * used once that memory is freed. A library must have been loaded.
   */
  public static ByteBuffer view(long address, long bytes) {
    ByteBuffer buffer = bytes == 0 ? ByteBuffer.allocate(0) : wrap(address, Math.toIntExact(bytes));
    return buffer.order(ByteOrder.nativeOrder());
  }

  private static native ByteBuffer wrap(long address, int bytes);
}
