package paramotopy.engine.bertini;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paramotopy.engine.UnsolvableException;

/**
 * A Bertini library of the user's that the shim can patch.
 *
 * @param version such as {@code 1.6}
 */
public record Installation(Path library, String version) {
  /** Where Bertini is published. */
  public static final String WEBSITE = "https://bertini.nd.edu";

  private static final String STEM = "libbertini-serial";
  private static final String ADVICE =
      " Bertini is published at "
          + WEBSITE
          + ". Build its source with shared libraries, and name the result with --bertini or"
          + " BERTINI_HOME. The built-in engine needs none of this.";
  private static final List<Path> SYSTEM_FOLDERS =
      Stream.of(
              "/usr/local",
              "/opt/bertini",
              "/usr",
              "/usr/lib/x86_64-linux-gnu",
              "/usr/lib/aarch64-linux-gnu")
          .map(Path::of)
          .toList();

  /**
   * Finds the library and tries the patch on it.
   *
   * @param given the library or its folder, if the user named one
   * @throws UnsolvableException if there is none, or it cannot be patched
   */
  public static Installation open(@Nullable Path given, Map<String, String> environment) {
    Path library =
        find(given, environment)
            .orElseThrow(
                () ->
                    new UnsolvableException(
                        "Bertini's " + STEM + ".so is in none of the usual folders." + ADVICE));
    long copy = load(library);
    try {
      return new Installation(library, Shim.version(copy));
    } finally {
      Shim.unload(copy);
    }
  }

  /**
   * Looks where the user said, or else in the usual folders.
   *
   * @throws UnsolvableException if the library is not where the user said
   */
  public static Optional<Path> find(@Nullable Path given, Map<String, String> environment) {
    if (given != null) {
      return Optional.of(named(given, ""));
    }
    String home = environment.getOrDefault("BERTINI_HOME", "");
    if (!home.isEmpty()) {
      return Optional.of(named(Path.of(home), ", which BERTINI_HOME names"));
    }
    return usualFolders(environment).stream()
        .flatMap(folder -> under(folder, STEM + ".so*").stream())
        .findFirst();
  }

  /** The notice that Bertini's licence requires of a program that calls it. */
  public String notice() {
    return "Bertini(TM) version "
        + version
        + "\nAuthors: D.J. Bates, J.D. Hauenstein, A.J. Sommese, C.W. Wampler"
        + "\nCopyright (C) 2018";
  }

  /** Loads a patched copy with globals of its own, which the caller must unload. */
  static long load(Path library) {
    try {
      return Shim.load(library.toString());
    } catch (RuntimeException e) {
      String reason = String.valueOf(e.getMessage()).replace(library + ": ", "");
      throw new UnsolvableException(
          library + " is not a Bertini that can be patched: " + reason + "." + ADVICE);
    }
  }

  private static Path named(Path place, String by) {
    if (Files.isRegularFile(place)) {
      return place.toAbsolutePath();
    }
    Optional<Path> found = under(place, STEM + ".so*");
    if (found.isEmpty()) {
      String instead =
          under(place, "libbertini-*").map(file -> " It has only " + file + ".").orElse("");
      throw new UnsolvableException(
          "There is no " + STEM + ".so at " + place + by + "." + instead + ADVICE);
    }
    return found.get();
  }

  private static List<Path> usualFolders(Map<String, String> environment) {
    List<Path> folders = new ArrayList<>(paths(environment, "LD_LIBRARY_PATH"));
    for (Path folder : paths(environment, "PATH")) {
      if (Files.isExecutable(folder.resolve("bertini"))) {
        folders.add(folder.resolve(".."));
      }
    }
    folders.addAll(paths(environment, "CONDA_PREFIX"));
    paths(environment, "HOME").forEach(home -> folders.add(home.resolve(".local")));
    folders.addAll(SYSTEM_FOLDERS);
    return folders;
  }

  // Relative entries are left out: a library must not be picked up from the working directory.
  private static List<Path> paths(Map<String, String> environment, String variable) {
    return Stream.of(environment.getOrDefault(variable, "").split(":", -1))
        .filter(entry -> entry.startsWith("/"))
        .map(Path::of)
        .toList();
  }

  /** The first match in a folder of libraries, an installation prefix or a libtool build tree. */
  private static Optional<Path> under(Path folder, String glob) {
    for (String below : List.of("", "lib", "lib64", ".libs")) {
      TreeSet<Path> found = new TreeSet<>();
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.resolve(below), glob)) {
        files.forEach(found::add);
      } catch (IOException absent) {
        continue;
      }
      found.removeIf(file -> !Files.isRegularFile(file));
      if (!found.isEmpty()) {
        return Optional.of(found.first().toAbsolutePath());
      }
    }
    return Optional.empty();
  }
}
