package paramotopy.run;

import java.util.Locale;

/** The two trackers. */
public enum EngineKind {
  BUILTIN,
  BERTINI;

  /** The name as users write it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
