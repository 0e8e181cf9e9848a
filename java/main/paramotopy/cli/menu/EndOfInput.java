package paramotopy.cli.menu;

/** The keystrokes have run out, which ends the program from whatever depth. */
final class EndOfInput extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean atMenu;

  EndOfInput(boolean atMenu) {
    super(null, null, false, false);
    this.atMenu = atMenu;
  }

  /** Whether a menu was waiting, rather than a question that leaves something half done. */
  boolean atMenu() {
    return atMenu;
  }
}
