package paramotopy.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import paramotopy.input.InputReader;
import paramotopy.input.ParsedProblem;
import paramotopy.input.sample.StartFiles;
import paramotopy.run.console.Context;
import paramotopy.run.open.InputSettings;
import paramotopy.run.open.NewRun;
import paramotopy.run.open.RunOptions;
import paramotopy.run.open.Seeds;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Everything that a command which starts a run from an input file takes. */
public final class NewRunOptions {
  @Parameters(
      paramLabel = "INPUT",
      description = "A model file, SBML, or an input of Paramotopy or Bertini.")
  private Path input;

  @Option(
      names = "--run",
      paramLabel = "DIR",
      description = "The run folder to make. Default: the next bfiles_INPUT/runN.")
  private @Nullable Path folder;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Fixes every random choice. Default: a fresh one, which is recorded.")
  private @Nullable Long seed;

  @Option(
      names = "--start-point",
      paramLabel = "FILE",
      description = "The point of Step 1, a line 're im' for each parameter. Default: random.")
  private @Nullable Path startPoint;

  @Mixin private ParameterOptions parameters;
  @Mixin private SaveOption save;
  @Mixin private EngineOptions engine;
  @Mixin private WorkOptions work;

  public RunOptions options(Context context) {
    return work.applyTo(engine.applyTo(save.applyTo(new RunOptions())), context);
  }

  /** Reads the input and the start point. A sample is checked later, as the run copies it. */
  public NewRun read(Context context) {
    int threads = work.threads();
    long chosen = Seeds.choose(seed, engine.settings());
    ParsedProblem problem = locate(context, chosen);
    long own = Seeds.set(InputSettings.of(problem.definition(), context.err()::println));
    if (own != 0 && seed == null && Seeds.set(engine.settings()) == 0) {
      chosen = own;
      problem = locate(context, chosen);
    }
    problem.notices().forEach(context.err()::println);
    double[] point =
        startPoint == null
            ? null
            : StartFiles.point(context.reach(startPoint), problem.family().parameters().size());
    return new NewRun(input, problem, chosen, folder, point, threads);
  }

  private ParsedProblem locate(Context context, long chosen) {
    return InputReader.locate(
        context.reach(input), Path.of(""), parameters.options(context), chosen);
  }

  Path input() {
    return input;
  }

  @Nullable Path folder() {
    return folder;
  }

  public WorkOptions work() {
    return work;
  }
}
