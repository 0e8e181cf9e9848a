package paramotopy.run.open;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import paramotopy.run.console.Context;
import paramotopy.run.console.StatusLine;
import paramotopy.solve.step1.Monitor;
import paramotopy.store.Disk;
import paramotopy.store.RunFolder;

/** Shows how far Step 1 is, and keeps what it has found in {@code state/findings}. */
final class Step1Monitor implements Monitor, AutoCloseable {
  /** Until the first line in a log. */
  private static final double FIRST_LINE_SECONDS = 1;

  private final StatusLine line;
  private final Path file;
  private final Optional<byte[]> kept;

  Step1Monitor(Context context, RunFolder folder) {
    line = new StatusLine(context, "Step 1", FIRST_LINE_SECONDS);
    file = findings(folder);
    kept = Files.exists(file) ? Optional.of(Disk.read(file)) : Optional.empty();
  }

  static Path findings(RunFolder folder) {
    return folder.state().resolve("findings");
  }

  @Override
  public void show(Supplier<String> progress) {
    if (line.isDue()) {
      line.show("Step 1: ", progress.get());
    }
  }

  @Override
  public void keep(byte[] findings) {
    Disk.write(file, findings);
  }

  @Override
  public Optional<byte[]> kept() {
    return kept;
  }

  @Override
  public void close() {
    line.close();
  }
}
