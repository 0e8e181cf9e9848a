package paramotopy.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import paramotopy.run.Context;
import paramotopy.run.Run;
import paramotopy.run.RunOptions;
import paramotopy.search.Search;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code paramotopy resume}. */
@Command(name = "resume", description = "Finish a run that was stopped or killed.")
final class ResumeCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Parameters(paramLabel = "RUN", description = "A run folder.")
  private Path folder;

  @Mixin private WorkOptions work;

  @Override
  public Integer call() {
    Context context = main.context();
    try (Run run = work.open(context, folder)) {
      RunOptions options = work.applyTo(new RunOptions(), context);
      return run.kind().equals(Search.KIND)
          ? SearchCommand.conclude(context, work, run, Search.resume(run, options))
          : work.conclude(context, run, run.resume(options));
    }
  }
}
