package paramotopy.store;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A run's {@code info.xml}, and the numbering of the runs of one input. Times are Unix seconds. */
public record RunInfo(long number, long initiated, long updated) {
  private static final String RUN = "run";

  /** The folder that holds the runs of an input. */
  public static Path home(Path workingDirectory, Path input) {
    return workingDirectory.resolve("bfiles_" + input.getFileName());
  }

  /** The runs in {@link #home}, sorted as text. */
  public static List<RunFolder> list(Path home) {
    return Disk.list(home).stream()
        .filter(path -> path.getFileName().toString().startsWith(RUN) && Files.isDirectory(path))
        .map(RunFolder::new)
        .toList();
  }

  /** Makes the next run in {@link #home}. Processes that do so at once get different folders. */
  public static RunFolder createNext(Path home) {
    Disk.createFolder(home);
    long number = Disk.highest(home, RUN) + 1L;
    for (RunFolder run : list(home)) {
      if (Files.exists(run.info())) {
        number = Math.max(number, read(run).number() + 1);
      }
    }
    for (; ; number++) {
      Path path = home.resolve(RUN + number);
      try {
        RunFolder folder = new RunFolder(Files.createDirectory(path));
        touch(folder);
        return folder;
      } catch (FileAlreadyExistsException taken) {
        // Another process was quicker.
      } catch (IOException e) {
        throw Disk.failure("create", path, e);
      }
    }
  }

  /**
   * Reads what is there. A missing number comes from the folder's name, and a missing time is 0.
   */
  public static RunInfo read(RunFolder folder) {
    String text = Files.exists(folder.info()) ? Disk.readText(folder.info()) : "";
    long named = find("^run(\\d{1,9})$", String.valueOf(folder.path().getFileName()), 0);
    return new RunInfo(
        field("run_number", text, named), field("initiated", text, 0), field("updated", text, 0));
  }

  /** Records that the run was worked on just now. */
  public static void touch(RunFolder folder) {
    RunInfo old = read(folder);
    long now = System.currentTimeMillis() / 1000;
    Disk.write(
        folder.info(),
        "<?xml version=\"1.0\" ?>\n<run_info>\n"
            + element("run_number", old.number())
            + element("initiated", old.initiated() > 0 ? old.initiated() : now)
            + element("updated", now)
            + "</run_info>\n");
  }

  private static String element(String name, long value) {
    return "    <" + name + ">" + value + "</" + name + ">\n";
  }

  private static long field(String name, String text, long absent) {
    return find("<" + name + ">\\s*(\\d{1,18})\\s*<", text, absent);
  }

  private static long find(String pattern, String text, long absent) {
    Matcher match = Pattern.compile(pattern).matcher(text);
    return match.find() ? Long.parseLong(match.group(1)) : absent;
  }
}
