package paramotopy.run.open;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import paramotopy.engine.Start;
import paramotopy.input.ParsedProblem;
import paramotopy.input.sample.SampleWriter;
import paramotopy.problem.points.Batch;
import paramotopy.problem.points.Points;
import paramotopy.problem.points.Regularity;
import paramotopy.run.console.Progress;
import paramotopy.solve.EngineKind;
import paramotopy.solve.IndexRange;
import paramotopy.solve.Method;
import paramotopy.solve.Resources;
import paramotopy.solve.Sink;
import paramotopy.solve.Spec;
import paramotopy.solve.StartPoints;
import paramotopy.solve.Sweep;
import paramotopy.solve.step1.CountCheck;
import paramotopy.store.DataLayout;
import paramotopy.store.Disk;
import paramotopy.store.Proofs;
import paramotopy.store.RefusedException;
import paramotopy.store.RunFolder;
import paramotopy.store.RunInfo;
import paramotopy.store.RunState;
import paramotopy.store.Step2Data;
import paramotopy.store.preferences.Category;
import paramotopy.store.preferences.Key;
import paramotopy.store.preferences.Preferences;
import paramotopy.store.preferences.PreferencesFile;

/** Step 2 of a run: a sweep whose sinks are the run's files. */
public final class Step2Folder {
  public static final String MESH = "mesh";
  public static final String SAMPLE = "sample";
  public static final String ENGINE = "step2.engine";

  /** Present if the points of a sample follow a rule, and so cannot be random. */
  public static final String REGULAR = "step2.regular";

  private static final String START_PRINT = "step2.start";

  private final Run run;
  private final RunFolder folder;
  private final RunState state;

  Step2Folder(Run run) {
    this.run = run;
    this.folder = run.folder();
    this.state = run.state();
  }

  /** The sweep of an input's own mesh or sample. */
  public record Plain(String kind, Spec<Points> points) implements SweptPoints {
    public Plain(ParsedProblem problem) {
      this(problem.mesh().isPresent() ? MESH : SAMPLE, Spec.of(problem.points()));
    }
  }

  boolean begun() {
    return state.get(RunState.KIND).isPresent();
  }

  /** Deletes any earlier Step 2, and records what the new one begins with. */
  void begin(RunOptions options, SweptPoints swept, Method method) {
    Disk.delete(folder.finishedMark());
    if (!state.section("step2.").isEmpty()) {
      state.clear("step2.");
      state.save();
    }
    Step2Data.products(folder).forEach(Disk::delete);
    if (run.problem().mesh().isPresent()) {
      Disk.delete(folder.sample());
    }
    writePreferences(options);
    options.recordIn(state);
    state.set(RunState.KIND, swept.kind());
    state.set(RunState.POINTS, run.pool().resources().get(swept.points()).size());
    state.set(ENGINE, options.engine());
    Inputs.seal(state, run.problem());
    boolean fromFile = swept.kind().equals(SAMPLE) && run.problem().definition().draws().isEmpty();
    if (fromFile && Regularity.isEvident(run.problem().points())) {
      state.set(REGULAR, true);
    }
    Start start = method.start();
    if (start != null) {
      Step1Folder step1 = new Step1Folder(run);
      state.set(START_PRINT, step1.fingerprint(options.startFile()));
      if (!step1.isOurs(options)) {
        state.set(RunState.FOREIGN_ROOTS, start.roots().size());
      }
      if (!start.generic()) {
        recount(start).ifPresent(roots -> state.set(RunState.RECOUNTED_ROOTS, roots));
      }
    }
    state.save();
  }

  /** Counts the roots on the lines to two of the points, which must hold no more than p0. */
  private OptionalLong recount(Start start) {
    StartPoints.Suited recipe = run.detours(0);
    Method.Detours detours = run.pool().resources().get(recipe);
    return Arrays.stream(recipe.sample())
        .skip(Math.max(0, recipe.sample().length - 2))
        .map(
            target ->
                CountCheck.onLine(
                    run.problem().family(),
                    start.point(),
                    target,
                    detours.retry(1, start.point(), false, target),
                    run.seed()))
        .takeWhile(OptionalLong::isPresent)
        .flatMapToLong(OptionalLong::stream)
        .max();
  }

  /** Refuses if Step 2 began with other start solutions. */
  void checkStart(RunOptions options) {
    String now = new Step1Folder(run).fingerprint(options.startFile());
    if (!state.get(START_PRINT).orElse(now).equals(now)) {
      throw new RefusedException(
          "The start point or start solutions of "
              + run.name()
              + " have changed since Step 2 began. Restore them, or run Step 2 afresh.");
    }
  }

  private void writePreferences(RunOptions options) {
    if (options.preferences().isEmpty() && Files.exists(folder.preferences())) {
      return;
    }
    try {
      PreferencesFile.write(
          options.preferences().orElseGet(() -> preferencesFor(options)), folder.preferences());
    } catch (IOException e) {
      throw Disk.failure("write", folder.preferences(), e);
    }
  }

  private static Preferences preferencesFor(RunOptions options) {
    Preferences preferences = Preferences.defaults();
    preferences.save(options.saved());
    if (options.engine() != EngineKind.BUILTIN) {
      preferences.set(Key.ENGINE, options.engine().toString());
    }
    options
        .settings()
        .forBertini()
        .forEach((name, value) -> preferences.putConfig(Category.STEP2_CONFIG, name, value));
    return preferences;
  }

  /** Solves those of the swept points that the journals lack. */
  Ending sweep(RunOptions options, SweptPoints swept, Method method) {
    Points points = run.pool().resources().get(swept.points());
    DataLayout layout =
        new DataLayout(
            String.join(" ", run.problem().family().parameters()),
            String.join(" ", run.problem().family().coordinates()),
            options.saved(),
            options.bufferBytes(),
            options.rolloverBytes());
    Step2Data.tooManyRanks(run.pool().threads().size())
        .filter(run::isNews)
        .ifPresent(advice -> run.context().err().println("Warning: " + advice));
    RunFolder shown = new RunFolder(Path.of(run.name()));
    Step2Data data =
        new Step2Data(folder, run.lock(), shown, layout, points.size(), run.pool().threads());
    recordSize(points.size());
    long before = points.size() - data.missing().stream().mapToLong(IndexRange::size).sum();
    Optional<Proofs> proofs = SweepProofs.prepare(run, options, data.missing());
    Sink.Factory files = new Sinks(swept, data.sinks());
    Sink.Factory sinks =
        proofs.isEmpty()
            ? files
            : new SweepProofs(run.family(), proofs.get().count(), run.criteria(), files);
    AtomicLong retried = new AtomicLong();
    AtomicBoolean enough = new AtomicBoolean();
    try (Progress progress = new Progress(run.context(), "Step 2", before, points.size())) {
      Sweep.Listener listener =
          (worker, report) -> {
            run.lock().require();
            data.note(worker, report.first());
            proofs.ifPresent(file -> file.write(report.first(), report.note()));
            retried.addAndGet(report.retried());
            progress.add(report.count());
            run.lock().report(progress.done(), progress.rate());
            if (!swept.finished(worker, report)) {
              enough.set(true);
            }
            return !enough.get();
          };
      Sweep sweep = new Sweep(method, swept.points(), sinks);
      boolean done =
          sweep.run(run.pool(), data.missing(), options.batchSize(), run.context().stop(), listener)
              || enough.get();
      boolean finished = done && swept.last();
      if (finished) {
        recordSize(progress.done());
        if (options.writeMesh() && run.problem().mesh().isPresent()) {
          writeMesh(new Prefix(points, progress.done()));
        }
      }
      long unresolved = Unresolved.list(run);
      RunInfo.touch(folder);
      data.end(finished);
      return new Ending(!done, progress.added(), retried.get(), unresolved, progress.seconds());
    }
  }

  private void writeMesh(Points points) {
    try {
      SampleWriter.write(points, folder.sample());
      Disk.force(folder.sample());
    } catch (IOException e) {
      throw Disk.failure("write", folder.sample(), e);
    }
  }

  private void recordSize(long points) {
    if (state.number(RunState.POINTS, -1) != points) {
      state.set(RunState.POINTS, points);
      state.save();
    }
  }

  private record Sinks(SweptPoints swept, Sink.Factory files) implements Sink.Factory {
    @Override
    public Sink open(int worker, Resources resources) {
      return swept.around(files.open(worker, resources));
    }
  }

  /** The first points of others. */
  private record Prefix(Points all, long size) implements Points {
    @Override
    public int parameters() {
      return all.parameters();
    }

    @Override
    public void read(long first, int count, Batch batch) {
      all.read(first, count, batch);
    }
  }
}
