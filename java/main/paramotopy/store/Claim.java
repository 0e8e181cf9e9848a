package paramotopy.store;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;

/**
 * The one file in {@code state/claim}, named after the process that may change the run. Of several
 * that want it, one gets it even where locks do not work: a folder can be renamed only onto one
 * that is empty or absent, and a file server decides that in one step.
 *
 * @param file absolute
 */
record Claim(String file) implements Serializable {
  private static final Pattern NAME = Pattern.compile("(\\d{1,18})-\\w+@(.*)");

  /** The claim that is there now, whether or not its process lives. */
  static Optional<Claim> on(RunFolder folder) {
    return Disk.list(home(folder)).stream().findFirst().map(path -> new Claim(path.toString()));
  }

  /** Empty if another process has the claim. */
  static Optional<Claim> take(RunFolder folder) {
    String name =
        ProcessHandle.current().pid()
            + "-"
            + Long.toHexString(ThreadLocalRandom.current().nextLong())
            + "@"
            + Owner.thisHost();
    Path home = home(folder);
    Claim ours = new Claim(home.resolve(name).toString());
    Path draft = home.resolveSibling("." + name + ".new");
    try {
      Files.createFile(Files.createDirectory(draft).resolve(name));
      Files.move(draft, home, StandardCopyOption.ATOMIC_MOVE);
      return Optional.of(ours);
    } catch (IOException e) {
      // NFS may report a failure for a rename that it made, if its first answer was lost.
      Claim found = on(folder).orElseThrow(() -> Disk.failure("write", home, e));
      return Optional.of(found).filter(ours::equals);
    } finally {
      FileUtils.deleteQuietly(draft.toFile());
    }
  }

  private static Path home(RunFolder folder) {
    return folder.state().resolve("claim").toAbsolutePath();
  }

  /** Whether no other process has taken over. */
  boolean stands() {
    return Disk.size(Path.of(file)) >= 0;
  }

  /** Notes that other processes will write under this claim, who may outlive its holder. */
  void share() {
    try {
      Files.writeString(Path.of(file), "shared\n", StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw Disk.failure("write", Path.of(file), e);
    }
  }

  /** Whether any process might still write under this claim. */
  boolean mayBeInUse() {
    return mayBeAlive() || Disk.size(Path.of(file)) > 0;
  }

  boolean mayBeAlive() {
    Matcher name = NAME.matcher(Path.of(file).getFileName().toString());
    return name.matches() && Owner.mayBeAlive(name.group(2), Long.parseLong(name.group(1)));
  }

  boolean isElsewhere() {
    return !file.endsWith("@" + Owner.thisHost());
  }

  /** Removes this claim, and never one that has replaced it. */
  void withdraw() {
    Path path = Path.of(file);
    FileUtils.deleteQuietly(path.toFile());
    path.toFile().getParentFile().delete();
  }
}
