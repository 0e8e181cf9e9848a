package paramotopy.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paramotopy.cluster.Allocation;
import paramotopy.cluster.JobScript;
import paramotopy.cluster.mpi.SiteMpi;
import paramotopy.run.console.Context;
import paramotopy.run.console.Exit;
import paramotopy.run.open.NewRun;
import paramotopy.run.open.Outlook;
import paramotopy.run.open.RunOptions;
import paramotopy.store.RefusedException;
import paramotopy.store.RunInfo;
import paramotopy.store.Step2Data;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code paramotopy sbatch}. */
@Command(
    name = "sbatch",
    description = "Print a Slurm job script that solves, and resumes after each time limit.",
    footer = "In place of INPUT, give a run folder to continue that run.")
final class SbatchCommand implements Callable<Integer> {
  @ParentCommand private Main main;
  @Spec private CommandSpec spec;
  @Mixin private NewRunOptions given;
  @Mixin private CertifyOption certify;

  @Option(names = "--nodes", paramLabel = "N", description = "Default: 1, or as --tasks needs.")
  private @Nullable Integer nodes;

  @Option(
      names = {"--tasks", "--ntasks"},
      paramLabel = "N",
      description = "MPI ranks, over all nodes. Default: one a node.")
  private @Nullable Integer tasks;

  @Option(
      names = {"--cpus", "--cpus-per-task"},
      paramLabel = "N",
      description = "CPUs for each rank. Default: the whole node; 1 with --tasks.")
  private @Nullable Integer cpus;

  @Option(
      names = "--time",
      paramLabel = "LIMIT",
      description = "Minutes, HH:MM:SS or D-HH:MM:SS. Default: the partition's.")
  private @Nullable String time;

  @Option(names = "--partition", paramLabel = "NAME", description = "Default: Slurm's.")
  private @Nullable String partition;

  @Option(names = "--account", paramLabel = "NAME", description = "Default: Slurm's.")
  private @Nullable String account;

  @Override
  public Integer call() {
    Allocation allocation;
    try {
      allocation = new Allocation(nodes, tasks, cpus, time, partition, account);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
    // A mistake should show now, not after a day in the queue.
    Context context = main.context();
    RunOptions options = given.options(context);
    List<String> work = matched(declaredBy(given.work()));
    List<String> all =
        matched(declaredBy(given).or(declaredBy(certify)).and(name -> !name.equals("--run")));
    Optional<NewRun> run = newRun(context);
    Path folder = run.isPresent() ? given.folder() : given.input();
    List<String> warnings =
        folder != null && Outlook.holdsRun(context.resolve(folder))
            ? Outlook.ofContinuing(
                context, folder, run, all.stream().filter(word -> !work.contains(word)).toList())
            : Outlook.ofBeginning(context, run.orElseThrow(), options);
    Stream.concat(warnings.stream(), Step2Data.tooManyRanks(tasks == null ? 1 : tasks).stream())
        .forEach(warning -> context.err().println("Warning: " + warning));

    JobScript script =
        new JobScript(
            allocation,
            Path.of(System.getProperty("paramotopy.home", ""), "bin", "paramotopy"),
            slurmPlugin(context),
            context.directory(),
            given.input(),
            RunInfo.home(context.directory(), given.input()),
            folder,
            all,
            work);
    context.out().print(script.text());
    return Exit.DONE;
  }

  /** Empty if a run folder was given in place of an input. */
  private Optional<NewRun> newRun(Context context) {
    if (Outlook.holdsRun(context.resolve(given.input()))) {
      if (given.folder() != null) {
        throw new RefusedException(given.input() + " is a run folder itself, so give no --run.");
      }
      return Optional.empty();
    }
    NewRun run = given.read(context);
    run.checkSample(context);
    return Optional.of(run);
  }

  /** The MPI may yet be loaded in the job, so its absence here is no fault. */
  private static String slurmPlugin(Context context) {
    try {
      return new SiteMpi(context.environment()).library().slurmPlugin().orElse("");
    } catch (IOException e) {
      context.err().println(e.getMessage() + " The script assumes Open MPI, if it needs any.");
      return "pmix";
    }
  }

  private static Predicate<String> declaredBy(Object mixin) {
    return CommandSpec.forAnnotatedObject(mixin).optionsMap()::containsKey;
  }

  /** The options that the user gave, of those named, as words to give again. */
  private List<String> matched(Predicate<String> wanted) {
    List<String> words = new ArrayList<>();
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptionsSet()) {
      String name = option.longestName();
      if (wanted.test(name) && option.arity().max() == 0) {
        words.add(name);
      } else if (wanted.test(name)) {
        option.originalStringValues().forEach(value -> words.add(name + "=" + value));
      }
    }
    return words;
  }
}
