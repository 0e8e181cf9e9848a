package paramotopy.engine.bertini;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import paramotopy.engine.UnsolvableException;

/** These need no Bertini: finding goes by names, and the libraries here are meant to be refused. */
class InstallationTest {
  @TempDir Path folder;

  @Test
  void theOptionComesBeforeBertiniHomeAndThatBeforeTheUsualFolders() throws IOException {
    Path given = touch("given/libbertini-serial.so.0");
    Path home = touch("home/lib64/libbertini-serial.so");
    Path usual = touch("usual/libbertini-serial.so");
    String usualFolder = folder.resolve("usual").toString();
    Map<String, String> both =
        Map.of("BERTINI_HOME", folder.resolve("home").toString(), "LD_LIBRARY_PATH", usualFolder);

    assertEquals(Optional.of(given), Installation.find(given, both));
    assertEquals(Optional.of(given), Installation.find(folder.resolve("given"), both));
    assertEquals(Optional.of(home), Installation.find(null, both));
    assertEquals(
        Optional.of(usual), Installation.find(null, Map.of("LD_LIBRARY_PATH", ":" + usualFolder)));
  }

  @Test
  void looksBesideTheBertiniProgram() throws IOException {
    Path library = touch("lib/libbertini-serial.so");
    assertTrue(touch("bin/bertini").toFile().setExecutable(true));

    Path found =
        Installation.find(null, Map.of("PATH", folder.resolve("bin").toString())).orElseThrow();

    assertTrue(Files.isSameFile(library, found));
  }

  @Test
  void aMissingLibraryIsNamedWithWhereToGetIt() {
    assertRefused(folder.resolve("absent.so"), Map.of(), "There is no libbertini-serial.so at");
    assertRefused(null, Map.of("BERTINI_HOME", folder.toString()), "which BERTINI_HOME names");
  }

  @Test
  void aStaticBuildIsPointedOut() throws IOException {
    assertRefused(folder, Map.of(), "It has only " + touch("lib/libbertini-serial.a"));
  }

  @Test
  void aFileThatIsNoLibraryIsRefused() throws IOException {
    Path text = Files.writeString(folder.resolve("libbertini-serial.so"), "text\n".repeat(50));
    assertRefused(text, Map.of(), "is not a Bertini that can be patched: invalid ELF header");
  }

  @Test
  void anotherLibraryIsRefused() {
    Path other = Path.of(System.getProperty("java.home"), "lib", "libjsig.so");
    assertRefused(other, Map.of(), "does not export Bertini's parse_input");
  }

  private Path touch(String name) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.createFile(file);
  }

  private static void assertRefused(Path given, Map<String, String> environment, String reason) {
    String message =
        assertThrows(UnsolvableException.class, () -> Installation.open(given, environment))
            .getMessage();
    assertTrue(message.contains(reason) && message.contains(Installation.WEBSITE), message);
  }
}
