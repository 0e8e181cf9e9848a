package paramotopy.solve;

/** Step 1 was abandoned because a {@link Stop} was requested. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message is shown to the user as it is. */
  public StoppedException(String message) {
    super(message);
  }
}
