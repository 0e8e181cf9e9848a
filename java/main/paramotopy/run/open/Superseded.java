package paramotopy.run.open;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import paramotopy.store.Disk;
import paramotopy.store.RunFolder;
import paramotopy.store.Step2Data;

/** Keeps an earlier Step 2 from being lost to a command, which cannot ask as the menus do. */
public final class Superseded {
  private Superseded() {}

  /** Moves any earlier Step 2 to {@code superseded/N}, which is a run folder of its own. */
  public static void keep(Run run, RunOptions options) {
    RunFolder folder = run.folder();
    if (!Files.exists(folder.step2()) && !Files.exists(folder.gathered())) {
      return;
    }
    run.method(options); // Earlier data stays where it is, if the new cannot be made.
    int number = 0;
    while (Files.exists(place(folder, number))) {
      number++;
    }
    Path place = place(folder, number);
    Disk.createFolder(new RunFolder(place).state());
    List<Path> moved = new ArrayList<>(Step2Data.products(folder));
    moved.add(folder.preferences());
    List<Path> copied =
        List.of(folder.info(), folder.input(), folder.sample(), folder.state().resolve("run"));
    try {
      for (Path path : copied) {
        if (Files.exists(path)) {
          Disk.force(Files.copy(path, place.resolve(folder.path().relativize(path))));
        }
      }
      for (Path path : moved) {
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
          Files.move(path, place.resolve(folder.path().relativize(path)));
        }
      }
    } catch (IOException e) {
      throw Disk.failure("move the earlier Step 2 to", place, e);
    }
    run.context()
        .err()
        .println("The earlier Step 2 is now in " + run.context().display(place) + ".");
  }

  private static Path place(RunFolder folder, int number) {
    return folder.path().resolve("superseded").resolve(Integer.toString(number));
  }
}
