package paramotopy.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Where a rank runs.
 *
 * @param cpus those it may run on, which other ranks may too
 * @param usable how many of them a container's quota lets it keep busy
 * @param granted how many Slurm gave to it alone; 0 if it did not say
 * @param bound whether mpirun narrowed {@code cpus}
 */
record Placement(String host, BitSet cpus, int usable, int granted, boolean bound)
    implements Serializable {
  private static final Pattern ALLOWED = Pattern.compile("Cpus_allowed_list:\\s*(\\S+)");
  private static final Pattern RANGE = Pattern.compile("([0-9]+)(?:-([0-9]+))?");

  private record Cpu(String host, int number) {}

  static Placement here(Launch launch) {
    int usable = Runtime.getRuntime().availableProcessors();
    Matcher allowed = ALLOWED.matcher(read("/proc/self/status"));
    return new Placement(
        read("/proc/sys/kernel/hostname").strip(),
        parseCpus(allowed.find() ? allowed.group(1) : "0-" + (usable - 1)),
        usable,
        launch.grantedCpus().orElse(0),
        launch.boundByMpirun());
  }

  private static String read(String file) {
    try {
      return Files.readString(Path.of(file));
    } catch (IOException noProc) {
      return "";
    }
  }

  /** Reads the kernel's notation, such as {@code 0-3,8}. */
  static BitSet parseCpus(String list) {
    BitSet cpus = new BitSet();
    for (Matcher range = RANGE.matcher(list); range.find(); ) {
      String last = range.group(2) == null ? range.group(1) : range.group(2);
      cpus.set(Integer.parseInt(range.group(1)), Integer.parseInt(last) + 1);
    }
    return cpus;
  }

  /** Gives each rank a thread for each CPU, sharing those that several may use, and at least 1. */
  static int[] shareCpus(List<Placement> ranks) {
    Map<Cpu, Long> users =
        ranks.stream()
            .flatMap(rank -> rank.cpus.stream().mapToObj(cpu -> new Cpu(rank.host, cpu)))
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    Map<String, Double> leftOver = new HashMap<>();
    int[] threads = new int[ranks.size()];
    for (int i = 0; i < threads.length; i++) {
      Placement rank = ranks.get(i);
      double share =
          rank.cpus.stream()
              .mapToDouble(cpu -> 1.0 / users.getOrDefault(new Cpu(rank.host, cpu), 1L))
              .sum();
      share *= Math.min(1, (double) rank.usable / rank.cpus.cardinality());
      share += leftOver.getOrDefault(rank.host, 0.0);
      int whole = (int) (share + 1e-6);
      leftOver.put(rank.host, share - whole);
      threads[i] = Math.max(1, rank.granted > 0 ? Math.min(rank.granted, rank.usable) : whole);
    }
    return threads;
  }

  /**
   * Advice if mpirun's binding, which suits ranks of one thread, probably leaves cores idle.
   *
   * @param threads asked for in each rank; 0 if left to us
   */
  static Optional<String> bindingAdvice(List<Placement> ranks, int threads) {
    boolean oneEach = ranks.stream().map(Placement::host).distinct().count() == ranks.size();
    return ranks.stream()
        .filter(rank -> rank.bound && (threads == 0 ? oneEach : threads > rank.cpus.cardinality()))
        .findFirst()
        .map(
            rank ->
                ("mpirun has confined a rank to %d of the CPUs of %s. To let its threads use them"
                        + " all, give mpirun --bind-to none.")
                    .formatted(rank.cpus.cardinality(), rank.host));
  }
}
