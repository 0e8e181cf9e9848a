package paramotopy.steps;

import paramotopy.gather.Gather;
import paramotopy.run.Context;
import paramotopy.run.Run;
import paramotopy.run.Words;
import paramotopy.store.RunFolder;

/** Gathering as the command and the menu offer it: under the run's lock, and with a report. */
public final class Gathering {
  private Gathering() {}

  public static void run(Context context, RunFolder folder) {
    try (Run run = Run.open(context, folder.path(), 1)) {
      for (Gather.Merged merged : Gather.run(run.folder())) {
        String points = Words.count(merged.records(), "point");
        context.out().println(context.display(merged.file()) + ": " + points);
      }
    }
  }
}
