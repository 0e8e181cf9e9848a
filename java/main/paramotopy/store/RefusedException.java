package paramotopy.store;

/** What was asked cannot be done with this run folder or these options. Nothing was changed. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message is shown to the user as it is. */
  public RefusedException(String message) {
    super(message);
  }
}
