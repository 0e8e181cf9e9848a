package paramotopy.cluster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PlacementTest {
  private static Placement on(String host, String list) {
    BitSet cpus = Placement.parseCpus(list);
    return new Placement(host, cpus, cpus.cardinality(), 0, true);
  }

  private static void assertThreads(List<Placement> ranks, int... expected) {
    assertArrayEquals(expected, Placement.shareCpus(ranks));
  }

  @Test
  void oneRankANodeTakesEveryCore() {
    assertThreads(List.of(on("a", "0-31"), on("b", "0-7,16-23,40")), 32, 17);
  }

  @Test
  void ranksOnTheSameCoresShareThemWithNoneLeftOver() {
    assertThreads(Collections.nCopies(3, on("a", "0-7")), 2, 3, 3);
    assertThreads(List.of(on("a", "0-3"), on("a", "4-7"), on("a", "0-3")), 2, 4, 2);
  }

  @Test
  void moreRanksThanCoresHaveAThreadEach() {
    assertThreads(Collections.nCopies(5, on("a", "0-1")), 1, 1, 1, 1, 1);
  }

  @Test
  void slurmsGrantAndAContainersQuotaAreKept() {
    BitSet all = Placement.parseCpus("0-63");
    assertThreads(Collections.nCopies(2, new Placement("a", all, 64, 4, false)), 4, 4);
    assertThreads(Collections.nCopies(2, new Placement("a", all, 6, 0, false)), 3, 3);
  }

  @Test
  void bindingIsPointedOutOnlyWhereItWastesCores() {
    List<Placement> oneACore = List.of(on("a", "0"), on("a", "1"));
    assertEquals(Optional.empty(), Placement.bindingAdvice(oneACore, 0));
    assertEquals(Optional.empty(), Placement.bindingAdvice(oneACore, 1));
    assertTrue(Placement.bindingAdvice(oneACore, 4).orElseThrow().contains("--bind-to none"));
    assertTrue(Placement.bindingAdvice(List.of(on("a", "0"), on("b", "0")), 0).isPresent());
  }
}
