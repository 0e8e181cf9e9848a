package paramotopy.cli.menu;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Predicate;

/** The two folders that typed file names are relative to. */
record Places(Path working, Path home) {
  /** Whether a typed name is that of a file that can be read. */
  boolean isFile(String name) {
    return test(working, name, Places::isReadable);
  }

  boolean isFileAtHome(String name) {
    return test(home, name, Places::isReadable);
  }

  /** Whether a typed name is that of a folder with this program in it. */
  boolean holds(String folder, String program) {
    return test(working, folder, path -> Files.isRegularFile(path.resolve(program)));
  }

  private static boolean isReadable(Path file) {
    return Files.isReadable(file) && !Files.isDirectory(file);
  }

  private static boolean test(Path base, String name, Predicate<Path> test) {
    try {
      return !name.isEmpty() && test.test(base.resolve(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
