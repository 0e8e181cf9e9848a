package paramotopy.cli;

import java.util.concurrent.Callable;
import paramotopy.run.Context;
import paramotopy.run.Exit;
import paramotopy.run.Run;
import paramotopy.run.RunOptions;
import paramotopy.run.Summary;
import paramotopy.run.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** {@code paramotopy step1}. */
@Command(name = "step1", description = "Start a run, and solve at its start point only.")
final class Step1Command implements Callable<Integer> {
  @ParentCommand private Main main;
  @Mixin private NewRunOptions given;

  @Override
  public Integer call() {
    Context context = main.context();
    RunOptions options = given.options(context);
    try (Run run = given.read(context).begin(context, options)) {
      Summary.printStep1(run);
      context.out().println("Data: " + run.name() + " (seed " + run.seed() + ")");
      context.out().println("To go on: " + Words.command("step2", run.name()));
      given.work().reportTiming(context, run);
      return run.status(Exit.DONE);
    }
  }
}
