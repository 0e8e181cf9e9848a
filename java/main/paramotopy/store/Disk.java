package paramotopy.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOSupplier;

/**
 * File operations that leave no half-written file, whose errors name the file, and that see what
 * another machine has written.
 *
 * <p>An NFS client answers {@code stat}, and says that a name is absent, from a cache up to a
 * minute old. Only opening a file, or the folder that holds the name, makes it ask the server.
 */
public final class Disk {
  private Disk() {}

  /** An error to show to the user: "Cannot {@code verb} {@code file}", and why. */
  public static UncheckedIOException failure(String verb, Path file, IOException cause) {
    return new UncheckedIOException("Cannot " + verb + " " + file + ": " + reason(cause), cause);
  }

  /** An error that nobody has put into words yet. */
  public static String describe(IOException cause) {
    return cause instanceof FileSystemException e && e.getFile() != null
        ? "Cannot use " + e.getFile() + ": " + reason(cause)
        : "Cannot read or write a file: " + reason(cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "No such file or directory";
    }
    if (cause instanceof AccessDeniedException) {
      return "Permission denied";
    }
    if (cause instanceof FileAlreadyExistsException taken) {
      return taken.getFile() + " is in the way";
    }
    return String.valueOf(
        cause instanceof FileSystemException e && e.getReason() != null
            ? e.getReason()
            : cause.getMessage());
  }

  public static byte[] read(Path file) {
    try {
      return afresh(file, () -> Files.readAllBytes(file));
    } catch (IOException e) {
      throw failure("read", file, e);
    }
  }

  /** Opens a file to read, which another machine may just have made. */
  public static FileChannel open(Path file) throws IOException {
    return afresh(file, () -> FileChannel.open(file));
  }

  /** Tries once more after a failure, which may be due to a name that is cached or was replaced. */
  private static <T> T afresh(Path file, IOSupplier<T> access) throws IOException {
    try {
      return access.get();
    } catch (IOException e) {
      refreshParent(file);
      return access.get();
    }
  }

  private static void refreshParent(Path path) {
    Path parent = path.toAbsolutePath().getParent();
    if (parent != null) {
      refresh(parent);
    }
  }

  /** Drops what this machine has cached of the names in a folder, and of those that lead to it. */
  public static void refresh(Path folder) {
    refreshParent(folder);
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> unread = Files.newDirectoryStream(folder)) {
        // To open it is enough.
      } catch (IOException e) {
        // A folder that may be passed through but not read keeps its cache.
      }
    }
  }

  /**
   * Whether there is such a file or folder, which another machine may just have made or removed.
   */
  public static boolean exists(Path path) {
    refreshParent(path);
    return Files.exists(path);
  }

  public static String readText(Path file) {
    return new String(read(file), UTF_8);
  }

  public static void write(Path file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  public static void write(Path file, byte[] content) {
    commit(file, out -> out.write(content));
  }

  /**
   * Replaces a file in one step, and only once the new content has reached the disk. Lustre learns
   * of a rename before it has the data, so the loss of this machine would leave an empty file.
   */
  public static void commit(Path file, IOConsumer<OutputStream> content) {
    replace(file, true, content);
  }

  /** Replaces in one step a file that a crash may empty at no cost. */
  static void writeUnforced(Path file, String text) {
    replace(file, false, out -> out.write(text.getBytes(UTF_8)));
  }

  /** Whether this is what a kill leaves of a file that was being replaced. */
  public static boolean isDraft(Path file) {
    String name = file.getFileName().toString();
    return name.startsWith(".") && name.endsWith(".new");
  }

  private static void replace(Path file, boolean force, IOConsumer<OutputStream> content) {
    // Scripts take every file whose name begins with a type for data; a leading dot avoids that.
    Path draft = file.resolveSibling("." + file.getFileName() + ".new");
    Fence.check(file);
    try {
      try (FileChannel channel = FileChannel.open(draft, CREATE, WRITE, TRUNCATE_EXISTING)) {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.accept(out);
        out.flush();
        if (force) {
          channel.force(false);
        }
      }
      Fence.check(file);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw failure("write", file, e);
    } finally {
      FileUtils.deleteQuietly(draft.toFile());
    }
  }

  /**
   * Makes a file durable, which may be when a full quota first shows. For a folder, does so with
   * its names where the file system has a way to.
   */
  public static void force(Path path) {
    try (FileChannel channel = FileChannel.open(path)) {
      channel.force(true);
    } catch (IOException e) {
      // Network file systems that refuse this for a folder make each change to it at once.
      if (!Files.isDirectory(path)) {
        throw failure("write", path, e);
      }
    }
  }

  static void writeFully(FileChannel channel, ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  public static void createFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Fence.check(folder);
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw failure("create", folder, e);
    }
  }

  /** Deletes a file or a whole folder, if it is there. Links are not followed. */
  public static void delete(Path path) {
    Fence.check(path);
    try {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        FileUtils.deleteDirectory(path.toFile());
      } else {
        Files.deleteIfExists(path);
      }
    } catch (IOException e) {
      throw failure("delete", path, e);
    }
  }

  /** What a folder holds, sorted as text; nothing if there is no such folder. */
  public static List<Path> list(Path folder) {
    if (!Files.isDirectory(folder) && !(exists(folder) && Files.isDirectory(folder))) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (NoSuchFileException removedMeanwhile) {
      return List.of();
    } catch (IOException e) {
      throw failure("read", folder, e);
    }
  }

  /** The highest N for which the folder holds a {@code <prefix>N}, or -1. */
  static int highest(Path folder, String prefix) {
    int highest = -1;
    for (Path entry : list(folder)) {
      String name = entry.getFileName().toString();
      if (name.startsWith(prefix) && name.substring(prefix.length()).matches("\\d{1,9}")) {
        highest = Math.max(highest, Integer.parseInt(name.substring(prefix.length())));
      }
    }
    return highest;
  }

  /** The size of a file; -1 if it is absent. */
  public static long size(Path file) {
    try (FileChannel channel = open(file)) {
      return channel.size();
    } catch (NoSuchFileException e) {
      return -1;
    } catch (IOException e) {
      throw failure("read", file, e);
    }
  }
}
