package paramotopy.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import paramotopy.run.Context;
import paramotopy.run.Ending;
import paramotopy.run.Run;
import paramotopy.run.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code paramotopy retry}. */
@Command(name = "retry", description = "Solve the unresolved points of a finished run again.")
final class RetryCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Parameters(paramLabel = "RUN", description = "A run folder.")
  private Path folder;

  @Mixin private EngineOptions engine;
  @Mixin private WorkOptions work;

  @Override
  public Integer call() {
    Context context = main.context();
    RunOptions options = work.applyTo(engine.applyTo(new RunOptions()), context);
    try (Run run = work.open(context, folder)) {
      run.honourSeed(engine.settings());
      Ending ending = run.retry(options);
      work.reportTiming(context, run);
      return run.status(ending.status());
    }
  }
}
