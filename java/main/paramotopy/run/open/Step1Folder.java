package paramotopy.run.open;

import java.io.DataOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import paramotopy.engine.Start;
import paramotopy.engine.Step1Result;
import paramotopy.engine.Step1Result.Evidence;
import paramotopy.engine.UnsolvableException;
import paramotopy.input.sample.StartFiles;
import paramotopy.problem.Family;
import paramotopy.problem.Printer;
import paramotopy.solve.EngineKind;
import paramotopy.solve.ParameterHomotopy;
import paramotopy.store.Disk;
import paramotopy.store.RefusedException;
import paramotopy.store.RunFolder;
import paramotopy.store.RunState;

/**
 * Step 1 of a run, and its files. The text files are what counts, since users may replace them;
 * {@code state/start} adds the last digits and is trusted only while they are as we wrote them.
 */
public final class Step1Folder {
  public static final String PATHS = "step1.paths";
  public static final String CONFIRMATION = "step1.confirmation.";
  public static final String MULTIPLICITIES = "step1.multiplicities";
  private static final String EVIDENCE = "step1.evidence";
  private static final String PENDING = "step1.pending";
  private static final String ENGINE = "step1.engine";
  private static final String PRINT = "step1.fingerprint";

  private final Run run;
  private final RunFolder folder;
  private final RunState state;

  public Step1Folder(Run run) {
    this.run = run;
    this.folder = run.folder();
    this.state = run.state();
  }

  /** Writes {@code step1/input}, and stores the point that it is for. */
  void writeInput(double[] point, RunOptions options) {
    Disk.createFolder(folder.step1());
    String input =
        Printer.of(run.problem().family()).step1Input(options.settings().forBertini(), point);
    Disk.write(folder.step1().resolve("input"), input);
    Disk.write(folder.startPoint(), StartFiles.pointText(point));
  }

  /** Empties {@code step1/}, and solves at the point. */
  Step1Result solve(double[] point, boolean random, RunOptions options) {
    Disk.delete(Step1Monitor.findings(folder));
    return attempt(point, random, options);
  }

  private Step1Result attempt(double[] point, boolean random, RunOptions options) {
    Disk.delete(folder.step1());
    writeInput(point, options);
    state.clear("step1.");
    state.set(PENDING, random ? "random" : "given");
    options.recordIn(state);
    state.save();
    double[] typical = random ? run.detours(0).open(run.pool().resources()).typical() : null;
    Step1Result result;
    try (Step1Monitor monitor = new Step1Monitor(run.context(), folder)) {
      result =
          ParameterHomotopy.step1(
              run.pool(), run.engine(options), point, typical, run.context().stop(), monitor);
    }
    if (!Arrays.equals(point, result.start().point())) {
      writeInput(result.start().point(), options);
    }
    result.files().forEach((name, content) -> Disk.write(folder.step1().resolve(name), content));
    Disk.commit(exact(folder), out -> ExactStart.write(result.start(), new DataOutputStream(out)));
    state.clear("step1.");
    state.set(PATHS, result.paths());
    state.set(RunState.ROOTS, result.start().roots().size());
    state.set(EVIDENCE, result.evidence().name().toLowerCase(Locale.ROOT));
    if (!result.start().multiples().isEmpty()) {
      state.set(
          MULTIPLICITIES,
          result.start().multiples().stream()
              .map(root -> Integer.toString(root.multiplicity()))
              .collect(Collectors.joining(", ")));
    }
    setAll(CONFIRMATION, result.confirmations());
    setAll(RunState.WARNING, result.warnings());
    if (result.doubtful()) {
      state.set(RunState.DOUBTFUL, "yes");
    }
    state.set(ENGINE, options.engine());
    state.set(PRINT, fingerprint(RunFolder.START_FILE));
    state.save();
    Disk.delete(Step1Monitor.findings(folder));
    return result;
  }

  private void setAll(String prefix, List<String> texts) {
    for (int i = 0; i < texts.size(); i++) {
      state.set(prefix + (i < 10 ? "0" : "") + i, texts.get(i));
    }
  }

  /** Whether Step 1 was begun and did not end. */
  public boolean pending() {
    return state.get(PENDING).isPresent();
  }

  /** Goes on with a {@link #pending} Step 1, from the roots that it had found. */
  public Step1Result repeat(RunOptions options) {
    return attempt(point(), state.get(PENDING).equals(Optional.of("random")), options);
  }

  /** Takes over another run's Step 1. */
  void copyFrom(RunFolder parent, RunState parentState) {
    Disk.createFolder(folder.step1());
    for (Path file : Disk.list(parent.step1())) {
      if (Files.isRegularFile(file)) {
        Disk.write(folder.step1().resolve(file.getFileName()), Disk.read(file));
      }
    }
    if (Files.exists(parent.startPoint())) {
      Disk.write(folder.startPoint(), Disk.read(parent.startPoint()));
    }
    if (Files.exists(exact(parent))) {
      Disk.write(exact(folder), Disk.read(exact(parent)));
    }
    state.clear("step1.");
    parentState.section("step1.").forEach((name, value) -> state.set("step1." + name, value));
    if (state.get(PRINT).equals(Optional.of(fingerprint(parent, RunFolder.START_FILE)))) {
      state.set(PRINT, fingerprint(RunFolder.START_FILE));
    }
  }

  /** The roots for Step 2. Any that this engine did not find itself are verified first. */
  Start start(RunOptions options) {
    Path file = folder.step1().resolve(options.startFile());
    for (Path needed : List.of(file, folder.startPoint())) {
      if (!Files.isRegularFile(needed)) {
        throw new RefusedException(
            run.context().display(needed) + " is missing. Step 2 needs the results of Step 1.");
      }
    }
    Optional<Start> own =
        isOurs(options) && Files.exists(exact(folder))
            ? ExactStart.read(Disk.read(exact(folder)), run.problem().family())
            : Optional.empty();
    if (own.isPresent() && state.get(ENGINE).equals(Optional.of(options.engine().toString()))) {
      return own.get();
    }
    if (own.isPresent() && !own.get().multiples().isEmpty()) {
      throw new RefusedException(
          "This family has roots that are multiple at every point, which only the built-in engine"
              + " can follow. Leave out --engine.");
    }
    Family family = run.problem().family();
    double[] point = point();
    List<double[]> roots = StartFiles.solutions(file, family, point);
    boolean generic = own.isPresent() && own.get().generic();
    try {
      return run.pool().resources().get(run.engine(options)).verify(point, roots, generic);
    } catch (UnsolvableException e) {
      throw new RefusedException(
          run.context().display(file)
              + " does not fit the system at the start point in "
              + folder.startPoint().getFileName()
              + ".\n"
              + e.getMessage());
    }
  }

  /** The run's Step 1 without its files, if the built-in engine established the generic count. */
  Optional<Step1Result> established() {
    Optional<Evidence> evidence =
        Arrays.stream(Evidence.values())
            .filter(kind -> kind.name().equalsIgnoreCase(state.get(EVIDENCE).orElse("")))
            .findAny();
    if (evidence.orElse(Evidence.NONE) == Evidence.NONE
        || !state.get(ENGINE).equals(Optional.of(EngineKind.BUILTIN.toString()))
        || !isOurs(new RunOptions().over(state))
        || !Files.exists(exact(folder))) {
      return Optional.empty();
    }
    List<String> reasons = List.copyOf(state.section(CONFIRMATION).values());
    return ExactStart.read(Disk.read(exact(folder)), run.problem().family())
        .filter(Start::generic)
        .map(start -> new Step1Result(start, 0, evidence.get(), reasons, List.of(), Map.of()));
  }

  /** Whether the start solutions are those that the recorded Step 1 found, for this input. */
  boolean isOurs(RunOptions options) {
    return state.get(PRINT).equals(Optional.of(fingerprint(options.startFile())));
  }

  /** Of the input, the start point and the start solutions together. */
  String fingerprint(String startFile) {
    return fingerprint(folder, startFile);
  }

  private String fingerprint(RunFolder of, String startFile) {
    StringBuilder all = new StringBuilder().append(run.seed());
    for (Path file : List.of(of.input(), of.startPoint(), of.step1().resolve(startFile))) {
      all.append('\0').append(Files.isRegularFile(file) ? Disk.readText(file) : "");
    }
    return Fingerprint.of(all.toString());
  }

  private double[] point() {
    return StartFiles.point(folder.startPoint(), run.problem().family().parameters().size());
  }

  private static Path exact(RunFolder folder) {
    return folder.state().resolve("start");
  }
}
