package paramotopy.engine.bertini;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

/** Tests never stand anything in for Bertini. Where it is absent, they are skipped. */
public final class RealBertini {
  private RealBertini() {}

  public static void assumeInstalled() {
    assumeTrue(
        Installation.find(null, System.getenv()).isPresent(),
        "Bertini is not installed: set BERTINI_HOME to run this test");
  }
}
