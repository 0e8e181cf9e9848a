package paramotopy.engine.builtin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import paramotopy.engine.SavedType;

/** Standard systems with many roots, whose number is known. */
class RootCountsTest {
  @TempDir Path folder;

  private static String join(int count, String separator, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
  }

  /** The last function has the constant term -a, which is -1 in the usual system. */
  private void assertRootCount(int roots, String functions, int variables) throws IOException {
    String system = functions + " - a:" + join(variables, ",", k -> "x" + k) + ":a";
    Solved solved = Solved.system(folder, system, "1 0").expect(0);
    assertEquals(roots, solved.count(SavedType.NONSINGULAR_SOLUTIONS, 0), solved.printed());
    assertEquals(0, solved.count(SavedType.SINGULAR_SOLUTIONS, 0));
    assertFalse(solved.printed().contains("missing"), solved.printed());
  }

  @Test
  void cyclic7() throws IOException {
    int n = 7;
    IntFunction<String> sum = d -> join(n, " + ", i -> join(d + 1, "*", j -> "x" + (i + j) % n));
    assertRootCount(924, join(n - 1, "|", sum) + "|" + join(n, "*", k -> "x" + k), n);
  }

  @Test
  void katsura10() throws IOException {
    int n = 10;
    IntFunction<String> x = k -> Math.abs(k) > n ? "0" : "x" + Math.abs(k);
    IntFunction<String> convolution =
        m -> join(2 * n + 1, " + ", i -> x.apply(i - n) + "*" + x.apply(m - i + n)) + " - x" + m;
    String sum = join(2 * n + 1, " + ", i -> x.apply(i - n));
    assertRootCount(1024, join(n, "|", convolution) + "|" + sum, n + 1);
  }
}
