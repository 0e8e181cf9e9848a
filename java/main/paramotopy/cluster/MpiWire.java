package paramotopy.cluster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import paramotopy.cluster.mpi.Mpi;
import paramotopy.cluster.mpi.SiteMpi;

/** The wire over any MPI. */
final class MpiWire implements Wire {
  static final int MESSAGE = 1;

  /** Holds the length of a broadcast, which the receiver must now join. */
  private static final int ANNOUNCEMENT = 2;

  /** Buffers of this size are reused, as only a garbage collection frees a direct buffer. */
  private static final int SMALL = 2048;

  private record Transfer(Mpi.Request request, ByteBuffer buffer, Mpi.Envelope envelope) {}

  private final Mpi mpi;
  private final int rank;
  private final int size;
  private final Deque<Transfer> leaving = new ArrayDeque<>();
  private final Deque<ByteBuffer> spare = new ArrayDeque<>();

  /** One message at a time, so that a short one cannot overtake a long one. */
  private @Nullable Transfer arriving;

  MpiWire(Mpi mpi) throws IOException {
    this.mpi = mpi;
    this.rank = mpi.rank();
    this.size = mpi.size();
  }

  /** Joins the job. The wire belongs to the calling thread. */
  static Wire connect(Launch launch) {
    MpiWire wire;
    try {
      wire = new MpiWire(new SiteMpi(launch.environment()).join());
    } catch (IOException e) {
      throw new ClusterException(String.valueOf(e.getMessage()), e);
    }
    // Under another MPI's launcher, a library takes each process for a job of its own.
    if (wire.size == 1) {
      throw new ClusterException(
          "The launcher started several processes, but the MPI library sees only one, so the two"
              + " do not belong together. `paramotopy doctor` names the library and its launcher."
              + " A job script suits the MPI that was loaded when it was written.",
          null);
    }
    return wire;
  }

  @Override
  public int rank() {
    return rank;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public void send(int destination, byte[] bytes) throws IOException {
    send(destination, bytes, MESSAGE);
  }

  private void send(int destination, byte[] bytes, int tag) throws IOException {
    ByteBuffer buffer = buffer(bytes.length).put(0, bytes);
    Mpi.Request request = mpi.send(buffer, bytes.length, destination, tag);
    leaving.add(new Transfer(request, buffer, new Mpi.Envelope(rank, tag, bytes.length)));
  }

  @Override
  public void broadcast(byte[] bytes) throws IOException {
    byte[] length = ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array();
    for (int worker = HEAD + 1; worker < size; worker++) {
      send(worker, length, ANNOUNCEMENT);
    }
    leaving.add(joinBroadcast(buffer(bytes.length).put(0, bytes), bytes.length));
  }

  private Transfer joinBroadcast(ByteBuffer buffer, int length) throws IOException {
    return new Transfer(
        mpi.broadcast(buffer, length, HEAD), buffer, new Mpi.Envelope(HEAD, MESSAGE, length));
  }

  @Override
  public Optional<Packet> poll() throws IOException {
    if (arriving == null) {
      Optional<Mpi.Envelope> waiting = mpi.probe();
      // A probe looks first and moves transfers along afterwards, so it may just have missed one.
      waiting = waiting.isPresent() ? waiting : mpi.probe();
      arriving = waiting.isPresent() ? receive(waiting.get()) : null;
    }
    for (Iterator<Transfer> each = leaving.iterator(); each.hasNext(); ) {
      Transfer sent = each.next();
      if (sent.request().isComplete()) {
        each.remove();
        release(sent);
      }
    }
    Transfer arrived = arriving;
    if (arrived == null || !arrived.request().isComplete()) {
      return Optional.empty();
    }
    arriving = null;
    byte[] bytes = new byte[arrived.envelope().length()];
    arrived.buffer().get(0, bytes);
    release(arrived);
    if (arrived.envelope().tag() == ANNOUNCEMENT) {
      int announced = ByteBuffer.wrap(bytes).getInt();
      arriving = joinBroadcast(buffer(announced), announced);
      return Optional.empty();
    }
    return Optional.of(new Packet(arrived.envelope().source(), bytes));
  }

  private Transfer receive(Mpi.Envelope envelope) throws IOException {
    ByteBuffer buffer = buffer(envelope.length());
    Mpi.Request request = mpi.receive(buffer, envelope.length(), envelope.source(), envelope.tag());
    return new Transfer(request, buffer, envelope);
  }

  private ByteBuffer buffer(int length) {
    return length > SMALL || spare.isEmpty()
        ? ByteBuffer.allocateDirect(Math.max(length, SMALL))
        : spare.pop();
  }

  private void release(Transfer done) {
    if (done.buffer().capacity() == SMALL) {
      spare.push(done.buffer());
    }
  }

  @Override
  public boolean busy() {
    return !leaving.isEmpty() || arriving != null;
  }

  @Override
  public void abort(int status) throws IOException {
    mpi.abort(status);
  }

  @Override
  public void close() throws IOException {
    mpi.leave();
  }
}
