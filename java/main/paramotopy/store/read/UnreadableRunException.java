package paramotopy.store.read;

/** A folder is no run, is damaged, or lacks what was asked of it. */
public final class UnreadableRunException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message is shown to the user as it is. */
  public UnreadableRunException(String message) {
    super(message);
  }
}
