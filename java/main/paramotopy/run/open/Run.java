package paramotopy.run.open;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import paramotopy.assess.Criteria;
import paramotopy.cluster.ClusterException;
import paramotopy.engine.Engine;
import paramotopy.engine.SavedType;
import paramotopy.engine.Settings;
import paramotopy.engine.Start;
import paramotopy.engine.Step1Result;
import paramotopy.input.ParsedProblem;
import paramotopy.problem.Family;
import paramotopy.run.console.Context;
import paramotopy.run.console.Exit;
import paramotopy.run.console.MessageText;
import paramotopy.solve.EngineSpec;
import paramotopy.solve.Method;
import paramotopy.solve.Spec;
import paramotopy.solve.StartPoints;
import paramotopy.solve.StoppedException;
import paramotopy.solve.WorkerPool;
import paramotopy.store.Counts;
import paramotopy.store.Disk;
import paramotopy.store.Outcome;
import paramotopy.store.RefreshingPool;
import paramotopy.store.RefusedException;
import paramotopy.store.RunFolder;
import paramotopy.store.RunInfo;
import paramotopy.store.RunLock;
import paramotopy.store.RunState;
import paramotopy.store.Step1Doubts;

/**
 * A run folder, locked, with the threads or ranks that work on it. The commands are made of these
 * operations. The folder may be one that the original made.
 */
public final class Run implements AutoCloseable {
  private final Context context;
  private final RunFolder folder;
  private final int threads;
  private final RunLock lock;
  private final RunState state;
  private final Set<String> noticed = new HashSet<>();
  private @Nullable WorkerPool pool;
  private @Nullable ParsedProblem problem;
  private double @Nullable [][] sample;

  private Run(Context context, RunFolder folder, int threads) {
    this.context = context;
    this.folder = folder;
    this.threads = threads;
    RunState.of(folder); // A folder of a newer format is refused before anything is put in it.
    this.lock =
        RunLock.acquire(
            folder, context.environment().getOrDefault("SLURM_JOB_ID", ""), context.err()::println);
    this.state = RunState.of(folder);
    if (state.get(Inputs.SEED).isEmpty()) {
      state.set(Inputs.SEED, Seeds.fresh());
    }
    context.stop().watch();
  }

  /**
   * Locks a folder, making it if need be.
   *
   * @param threads for each process; 0 for the cores that it may use
   * @throws RefusedException if it is in use, or of a newer format
   */
  public static Run open(Context context, Path folder, int threads) {
    return new Run(context, new RunFolder(context.resolve(folder)), threads);
  }

  /** The run folder that the user named; refuses any other kind of path. */
  public static RunFolder existing(Context context, Path path) {
    RunFolder folder = new RunFolder(context.resolve(path));
    Disk.refresh(folder.path());
    if (Files.exists(folder.input()) || Files.exists(folder.info())) {
      return folder;
    }
    Path home =
        Files.isDirectory(folder.path()) ? folder.path() : RunInfo.home(context.directory(), path);
    String example =
        RunInfo.list(home).stream()
            .map(run -> context.display(run.path()))
            .reduce((earlier, later) -> later)
            .orElse("bfiles_INPUT/run0");
    String fault = Files.exists(folder.path()) ? " is not a run folder" : " does not exist";
    throw new RefusedException(path + fault + ". Give a run folder, such as " + example + ".");
  }

  /** Copies an input and its sample file into the run, in place of any earlier ones. */
  public void record(ParsedProblem given, long seed, String nameAsGiven) {
    adopt(given, seed, nameAsGiven);
    state.save();
  }

  /** As {@link #record}, leaving the state to be saved with the start of Step 1. */
  void adopt(ParsedProblem given, long seed, String nameAsGiven) {
    problem = Inputs.record(this, given, seed, nameAsGiven);
    sample = null;
    RunInfo.touch(folder);
  }

  /** Takes RANDOMSEED, if it is set, as the seed of a run that has none; refuses another seed. */
  public Run honourSeed(Settings settings) {
    if (Seeds.set(settings) != 0 && Seeds.set(settings) != seed()) {
      if (Inputs.recorded(folder)) {
        throw new RefusedException(
            name() + " has the seed " + seed() + ". Another RANDOMSEED needs a new run.");
      }
      state.set(Inputs.SEED, Seeds.set(settings));
    }
    return this;
  }

  /**
   * Takes over the seed, the options and Step 1 of another run of the same family. Record the input
   * first.
   */
  public void startFrom(RunFolder parent) {
    RunState theirs = RunState.of(parent);
    state.set(Inputs.SEED, theirs.number(Inputs.SEED, seed()));
    new RunOptions().over(theirs).recordIn(state);
    new Step1Folder(this).copyFrom(parent, theirs);
    state.save();
  }

  /** Writes {@code step1/input} for Bertini by hand, and stores the start point with it. */
  public void writeStep1Input(double[] point, RunOptions options) {
    new Step1Folder(this).writeInput(point, options.over(state));
  }

  /**
   * Runs Step 1, in place of any earlier one.
   *
   * @param point null to draw one that suits the run's points
   * @param random whether a given point was drawn at random too
   */
  public Step1Result step1(double @Nullable [] point, boolean random, RunOptions given) {
    RunOptions options = given.over(state);
    engine(options);
    double[] p0 = point != null ? point : detours(0).open(pool().resources()).start();
    return advising(() -> new Step1Folder(this).solve(p0, random || point == null, options));
  }

  /** The exit status, given that no point is resolved if Step 1 may have missed roots. */
  public int status(int otherwise) {
    boolean doubtful = Step1Doubts.leaveUnresolved(state);
    return otherwise == Exit.DONE && doubtful ? Exit.UNRESOLVED : otherwise;
  }

  /** Runs Step 2 over the input's points, in place of any earlier one. */
  public Ending step2(RunOptions options) {
    return step2(options, new Step2Folder.Plain(problem()));
  }

  /** Runs Step 2 over other points, in place of any earlier one. */
  public Ending step2(RunOptions given, SweptPoints swept) {
    RunOptions options = given.over(state);
    Method method = method(options);
    Step2Folder step2 = new Step2Folder(this);
    return advising(
        () -> {
          step2.begin(options, swept, method);
          return step2.sweep(options, swept, method);
        });
  }

  /** Solves those of the swept points that are not yet recorded, and adds them to the run. */
  public Ending extend(RunOptions given, SweptPoints swept) {
    Step2Folder step2 = new Step2Folder(this);
    if (!step2.begun()) {
      return step2(given, swept);
    }
    RunOptions options = given.over(state);
    step2.checkStart(options);
    return advising(() -> step2.sweep(options, swept, method(options)));
  }

  /** Refuses if the input or the sample file has changed since Step 2 began. */
  public void checkInputs() {
    Inputs.checkCopies(this);
    Inputs.checkOriginals(this);
  }

  /** Does some work, and adds to any error that leaves the run resumable how to go on. */
  public <T> T advising(Supplier<T> work) {
    try {
      return work.get();
    } catch (StoppedException e) {
      throw new StoppedException(
          e.getMessage() + "\nTo continue: " + MessageText.command("resume", name()));
    } catch (UncheckedIOException | ClusterException e) {
      if (Exit.isBadInput(e) || !Inputs.recorded(folder())) {
        throw e;
      }
      throw new UncheckedIOException(
          Exit.message(e)
              + "\nWhat was finished is safe. Once this is put right, continue with: "
              + MessageText.command("resume", name()),
          new IOException(e));
    }
  }

  /** Gives points of a finished run the outcomes that a failure pass found. */
  public void amendCounts(Map<Long, Outcome> changes) {
    Counts.of(folder).ifPresent(counts -> counts.amend(new TreeMap<>(changes)));
    Unresolved.list(this);
  }

  /** How points are solved with these options, from the run's Step 1. */
  public Method method(RunOptions given) {
    RunOptions options = given.over(state);
    Spec<Engine> engine = engine(options);
    Start start = options.fromScratch() ? null : new Step1Folder(this).start(options);
    return new Method(
        engine,
        detours(0),
        start,
        options.effort(),
        options.retries(),
        options.saved(),
        criteria());
  }

  public Criteria criteria() {
    return Criteria.of(problem().family(), problem().definition().model());
  }

  /** Opens the engine here, so that it fails early and has its say once. */
  public Spec<Engine> engine(RunOptions options) {
    if (problem().family().parameters().isEmpty()
        && !Collections.disjoint(options.saved(), SavedType.TEXTS)) {
      throw new RefusedException(
          "A text record begins with its parameters, and nothing is varied here. Use --save roots, then 'paramotopy gather' for the text; or give a constant an axis of one value, as in --vary k=2:2:1.");
    }
    Spec<Engine> engine =
        new EngineSpec(
            family(),
            options.engine(),
            options.settings(),
            seed(),
            options.bertini().orElse(null),
            options.scratch().orElse(null));
    for (String notice : pool().resources().get(engine).notices()) {
      if (isNews(notice)) {
        context.err().println(notice);
      }
    }
    return engine;
  }

  /** Whether the user has yet to be told of this. Asking counts as telling. */
  public boolean isNews(String topic) {
    return noticed.add(topic);
  }

  /** Each {@code round} has other points p'. */
  public StartPoints.Suited detours(long round) {
    if (sample == null) {
      sample = StartPoints.sample(problem().points());
    }
    return new StartPoints.Suited(family(), sample, seed() + round);
  }

  public Spec<Family> family() {
    Spec<Family> source = new FamilySpec(problem().name(), problem().text(), seed());
    pool().resources().provide(source, problem().family());
    return source;
  }

  /** What Step 2 sweeps; empty until it has begun. */
  public String kind() {
    return state.get(RunState.KIND).orElse("");
  }

  public boolean sweepsItsInput() {
    return kind().equals(Step2Folder.MESH) || kind().equals(Step2Folder.SAMPLE);
  }

  /** The problem as the run's own copies give it. */
  public ParsedProblem problem() {
    if (problem == null) {
      problem = Inputs.load(folder, seed());
    }
    return problem;
  }

  /** The recorded seed; a fresh one for a run of the original. */
  public long seed() {
    return state.number(Inputs.SEED, 0);
  }

  public WorkerPool pool() {
    if (pool == null) {
      pool = RefreshingPool.around(context.pools().open(threads), folder);
    }
    return pool;
  }

  public RunFolder folder() {
    return folder;
  }

  /** The folder as messages show it. */
  public String name() {
    return context.display(folder.path());
  }

  public RunState state() {
    return state;
  }

  public Context context() {
    return context;
  }

  public RunLock lock() {
    return lock;
  }

  @Override
  public void close() {
    try (lock) {
      if (pool != null) {
        pool.close();
      }
    } finally {
      context.stop().unwatch();
    }
  }
}
