package paramotopy.engine.bertini;

/** Bertini tried to exit. The copy that did so can be used again. */
final class BertiniError extends Exception {
  private static final long serialVersionUID = 1L;

  private final int status;

  /** The message quotes {@code console}, which is what Bertini printed. */
  BertiniError(int status, String console) {
    super(
        "Bertini stopped with status "
            + status
            + " and said:\n"
            + console.strip().replaceAll("\\n\\s*\\n", "\n").indent(4).stripTrailing());
    this.status = status;
  }

  int status() {
    return status;
  }
}
