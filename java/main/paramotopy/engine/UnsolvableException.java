package paramotopy.engine;

/** The family, start solutions or settings that the user gave cannot be used. */
public final class UnsolvableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message is shown to the user as it is. */
  public UnsolvableException(String message) {
    super(message);
  }
}
