package paramotopy.cluster;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.function.ToLongFunction;
import paramotopy.cluster.Message.Kind;
import paramotopy.solve.IndexRange;
import paramotopy.solve.Job;
import paramotopy.solve.Report;
import paramotopy.solve.Resources;
import paramotopy.solve.Sweep;
import paramotopy.solve.Timing;
import paramotopy.store.RefreshingPool;

/**
 * Every rank but the head, whose one thread is worker 0. Their workers ask by the rules of {@link
 * Hand}. They let as much time pass as the points of a sweep would take, and do any other task in
 * earnest.
 */
final class SimulatedRanks {
  private static final Message DONE =
      Message.of(Kind.DONE, new Message.Outcome(new Timing(), null));

  final SimulatedNetwork network;
  final List<IndexRange> swept = new ArrayList<>();
  long workedNanos;

  private final int threads;
  private final ToLongFunction<IndexRange> nanos;
  private final Resources resources = new Resources();
  private final Worker[] workers;
  private final int[] working;
  private Message order;
  private Job job;

  SimulatedRanks(int ranks, int threads, ToLongFunction<IndexRange> nanos) {
    this.threads = threads;
    this.nanos = nanos;
    workers = new Worker[1 + ranks * threads];
    working = new int[1 + ranks];
    network = new SimulatedNetwork(1 + ranks, this::receive);
    for (int rank = 1; rank <= ranks; rank++) {
      network.toHead(rank, Message.of(Kind.HELLO, placement(rank, threads)));
    }
  }

  static Placement placement(int rank, int threads) {
    BitSet cpus = new BitSet();
    cpus.set(0, threads);
    return new Placement("node" + rank, cpus, threads, 0, false);
  }

  private void receive(int rank, Message message) {
    switch (message.kind()) {
      case TASK -> workers[message.worker()].answer(message);
      case JOB -> begin(rank, message);
      case QUIT -> {}
      default -> network.toHead(rank, DONE);
    }
  }

  private void begin(int rank, Message message) {
    if (!message.equals(order)) {
      order = message;
      job = ((RefreshingPool.Afresh) message.content(Message.Order.class).job()).job();
    }
    working[rank] = threads;
    for (int number = 1 + (rank - 1) * threads; number <= rank * threads; number++) {
      workers[number] = new Worker(rank, number);
      workers[number].ask();
    }
  }

  private final class Worker {
    private final int rank;
    private final int number;
    private final Hand hand = new Hand();
    private final Queue<Message> answers = new ArrayDeque<>();
    private boolean busy;

    Worker(int rank, int number) {
      this.rank = rank;
      this.number = number;
    }

    void ask() {
      hand.fill(kind -> network.toHead(rank, new Message(kind, number, null)));
      proceed();
    }

    void answer(Message task) {
      answers.add(task);
      proceed();
    }

    private void proceed() {
      while (!busy && !answers.isEmpty()) {
        byte[] task = answers.remove().payload();
        hand.tookAnswer();
        if (task != null) {
          perform(task);
        } else if (!hand.awaits() && --working[rank] == 0) {
          network.toHead(rank, DONE);
        }
      }
    }

    private void perform(byte[] task) {
      busy = true;
      if (job instanceof Sweep) {
        ByteBuffer in = ByteBuffer.wrap(task);
        long first = in.getLong();
        int count = in.getInt();
        IndexRange points = new IndexRange(first, first + count);
        long cost = nanos.applyAsLong(points);
        swept.add(points);
        workedNanos += cost;
        report(cost, new Report(first, count, 0, 0, cost, 0, new byte[0]).encode());
      } else {
        try (Job.Worker real = job.open(number, resources)) {
          report(0, real.perform(task));
        }
      }
    }

    private void report(long after, byte[] report) {
      network.at(
          System.nanoTime() + after,
          () -> {
            busy = false;
            hand.finishedTask(after);
            network.toHead(rank, new Message(Kind.REPORT, number, report));
            ask();
          });
    }
  }
}
