package paramotopy.engine;

/** The kinds of per-point record that a run can keep. */
public enum SavedType {
  FAILED_PATHS("failed_paths"),
  REAL_SOLUTIONS("real_finite_solutions"),
  NONSINGULAR_SOLUTIONS("nonsingular_solutions"),
  SINGULAR_SOLUTIONS("singular_solutions"),
  RAW_SOLUTIONS("raw_solutions"),
  RAW_DATA("raw_data"),
  MAIN_DATA("main_data"),
  MIDPATH_DATA("midpath_data");

  private final String fileName;

  SavedType(String fileName) {
    this.fileName = fileName;
  }

  /** The name of this type's files, before the rollover number. */
  public String fileName() {
    return fileName;
  }
}
