package paramotopy.engine.bertini;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import paramotopy.engine.UnsolvableException;

class ScratchTest {
  @TempDir Path place;

  /** Holds a scratch folder until its input ends or it is killed. */
  static final class Holder {
    public static void main(String[] args) throws IOException {
      Scratch scratch = Scratch.open(Path.of(args[0]), Map.of());
      Files.writeString(scratch.newWorkerFolder().resolve("input"), "text");
      System.out.println(scratch.folder());
      System.exit(System.in.read());
    }

    private Holder() {}
  }

  @Test
  void isPrivateAndGoesOnClose() throws IOException {
    try (Scratch scratch = Scratch.open(place, Map.of())) {
      assertEquals(Optional.empty(), scratch.notice());
      assertEquals(
          "rwx------",
          PosixFilePermissions.toString(Files.getPosixFilePermissions(scratch.folder())));
      assertNotEquals(scratch.newWorkerFolder(), scratch.newWorkerFolder());
    }
    assertEquals(0, place.toFile().list().length);
  }

  @Test
  void fallsBackToTheTempFolderWithANotice() throws IOException {
    Path missing = place.resolve("missing");
    try (Scratch scratch = Scratch.open(missing, Map.of("TMPDIR", place.toString()))) {
      assertEquals(place.toRealPath(), scratch.folder().getParent());
      assertEquals(
          Optional.of(missing + " is missing, so Bertini's scratch files go to " + place + "."),
          scratch.notice());
    }
  }

  @Test
  void saysSoWhenNoPlaceHasRoom() {
    Path missing = place.resolve("missing");
    String message =
        assertThrows(UnsolvableException.class, () -> Scratch.open(place, missing, Long.MAX_VALUE))
            .getMessage();

    assertTrue(message.contains(place + " is full, and " + missing + " is missing"), message);
    assertEquals(0, place.toFile().list().length);
  }

  @Test
  void goesOnSigterm() throws Exception {
    Process holder = startHolder();
    Path held = Path.of(holder.inputReader().readLine());
    assertTrue(Files.exists(held));

    holder.toHandle().destroy();

    assertEquals(143, holder.waitFor());
    assertFalse(Files.exists(held));
  }

  @Test
  void onlyWhatAKilledRunLeftIsSweptUp() throws Exception {
    Path bystander = Files.createDirectory(place.resolve("paramotopy-notes"));
    Files.createFile(bystander.resolve("lock"));
    try (Scratch mine = Scratch.open(place, Map.of())) {
      Scratch.open(place, Map.of()).close();
      Process holder = startHolder();
      Path held = Path.of(holder.inputReader().readLine());
      Scratch.open(place, Map.of()).close();
      assertTrue(Files.exists(held) && Files.exists(mine.folder()));

      holder.toHandle().destroyForcibly();
      holder.waitFor();
      assertTrue(Files.exists(held));
      Scratch.open(place, Map.of()).close();

      assertFalse(Files.exists(held));
      assertTrue(Files.exists(bystander) && Files.exists(mine.folder()));
    }
  }

  private Process startHolder() throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Holder.class.getName(),
            place.toString())
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }
}
