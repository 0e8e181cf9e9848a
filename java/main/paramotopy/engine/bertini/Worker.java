package paramotopy.engine.bertini;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;

/** One loaded copy of Bertini, with its scratch folder. For one thread at a time. */
final class Worker implements AutoCloseable {
  private final long bertini;
  private final Path folder;
  private String input = "";
  private String config = "";
  private List<String> numbers = List.of();

  Worker(Path library, Path folder) {
    this.bertini = Installation.load(library);
    this.folder = folder;
  }

  /** Whether this is the input that was parsed last. */
  boolean holds(String text) {
    return input.equals(text);
  }

  void parse(String text) throws BertiniError {
    input = "";
    try {
      FileUtils.cleanDirectory(folder.toFile());
      Files.writeString(folder.resolve("input"), text, ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write in " + folder, e);
    }
    try {
      check(Shim.parse(bertini, folder.toString()));
    } catch (RuntimeException diskFault) {
      throw new UncheckedIOException(new IOException(diskFault.getMessage(), diskFault));
    }
    input = text;
    config = text("config");
    numbers = text("num.out").lines().toList();
  }

  /** The lines of the parsed program's table of numbers. */
  List<String> numbers() {
    return numbers;
  }

  /** Makes the next solve read this text, whatever Bertini has written under this name. */
  void pin(String name, String text) {
    Shim.pin(bertini, name, text.getBytes(ISO_8859_1), text.length());
  }

  /** Changes settings for the next solve. They must be ones that the parser does not read. */
  void override(Map<String, String> settings) {
    if (!settings.isEmpty()) {
      StringBuilder text = new StringBuilder(config);
      settings.forEach((name, value) -> text.append(name).append(':').append(value).append(";\n"));
      pin("config", text.toString());
    }
  }

  /** Follows {@code paths}, or all if it is empty, and writes the {@code wanted} files. */
  void solve(Collection<String> wanted, int[] paths) throws BertiniError {
    check(Shim.solve(bertini, String.join(" ", wanted), paths, paths.length, -1, 0));
  }

  /**
   * Writes the {@code wanted} files from a pinned raw_data with this many ends. Bertini gets there
   * only by way of a solve, so it follows {@code anyPath} first.
   */
  void report(Collection<String> wanted, int anyPath, int ends, int crossings) throws BertiniError {
    int[] paths = {anyPath};
    check(Shim.solve(bertini, String.join(" ", wanted), paths, 1, ends, crossings));
  }

  /** A file of the parse or of the latest solve; empty if there is none. */
  String text(String name) {
    byte[] bytes = new byte[Math.toIntExact(Math.max(0, Shim.size(bertini, name)))];
    if (bytes.length > 0) {
      Shim.read(bertini, name, bytes);
    }
    return new String(bytes, ISO_8859_1);
  }

  /** The end of what Bertini printed during the latest call. */
  String console() {
    return Shim.console(bertini);
  }

  long programReads() {
    return Shim.programReads(bertini);
  }

  private void check(int status) throws BertiniError {
    if (status != 0) {
      throw new BertiniError(status, console());
    }
  }

  @Override
  public void close() {
    Shim.unload(bertini);
  }
}
