package paramotopy.store;

import java.nio.file.Path;
import java.util.List;
import paramotopy.engine.SavedType;

/** Where everything lies in a run folder. Workers are numbered from 1, as their folders are. */
public record RunFolder(Path path) {
  /** The file of {@code step1} that normally holds the start solutions. */
  public static final String START_FILE = "nonsingular_solutions";

  /** Makes this machine see the run's folders as they are now, whatever others have done. */
  public void refresh() {
    List.of(journals(), step1(), collected()).forEach(Disk::refresh);
  }

  public Path info() {
    return path.resolve("info.xml");
  }

  public Path input() {
    return path.resolve("paramotopy_input_file");
  }

  public Path inputName() {
    return path.resolve("inputfilename");
  }

  public Path preferences() {
    return path.resolve("prefs.xml");
  }

  public Path startPoint() {
    return path.resolve("randompoints_step1");
  }

  /** The copy of the sample file, or the points of a mesh or search written out. */
  public Path sample() {
    return path.resolve("mc");
  }

  public Path step1() {
    return path.resolve("step1");
  }

  public Path step2() {
    return path.resolve("step2");
  }

  /** The list of the workers' folders. */
  public Path folders() {
    return path.resolve("folders");
  }

  public Path collected() {
    return step2().resolve("DataCollected");
  }

  public Path worker(int worker) {
    return collected().resolve("c" + worker);
  }

  /** A worker's data file; {@code number} counts rollovers from 0. */
  public Path data(int worker, SavedType type, int number) {
    return worker(worker).resolve(type.fileName() + number);
  }

  public Path lastSent() {
    return step2().resolve("lastnumsent");
  }

  public Path finishedMark() {
    return path.resolve("step2finished");
  }

  /** Whether Step 2 has ended, with all of its records in place. */
  public boolean finished() {
    return Disk.exists(finishedMark());
  }

  public Path failureAnalysis() {
    return path.resolve("failure_analysis");
  }

  public Path gathered() {
    return path.resolve("gathered_data");
  }

  public Path timing() {
    return path.resolve("timing");
  }

  /** The runs that {@code refine} makes from this one. */
  public Path refined() {
    return path.resolve("refined");
  }

  /** What the original does not have; see {@link RunState}. */
  public Path state() {
    return path.resolve("state");
  }

  /** The points of a sample as doubles. It is made again from {@link #sample} if need be. */
  public Path sampleValues() {
    return state().resolve("sample");
  }

  /** The indices of the points that have failed paths, if there are any. */
  public Path unresolved() {
    return state().resolve("unresolved");
  }

  /** Records that a retry has found and not yet put in place. */
  public Path amendments() {
    return state().resolve("retry");
  }

  /** What came of proving each point; see {@link Proofs}. */
  public Path proofs() {
    return state().resolve("proofs");
  }

  /** The general point and its roots, from which points are solved again to prove them. */
  public Path proofStart() {
    return state().resolve("proof-start");
  }

  /** Exists from the start of a sweep until its workers have closed their files. */
  Path writingMark() {
    return state().resolve("writing");
  }

  Path settled() {
    return state().resolve("settled");
  }

  Path journals() {
    return state().resolve("journal");
  }

  Path journal(int worker) {
    return journals().resolve(Integer.toString(worker));
  }
}
