package paramotopy.cluster.openmpi;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import mpi.MPI;
import mpi.MPIException;
import mpi.Request;
import mpi.Status;
import paramotopy.cluster.Wire;

/**
 * The wire over Open MPI's Java bindings. It is compiled apart, by {@code ci/setup-mpi}, so that
 * nothing else needs them installed.
 */
public final class OpenMpi implements Wire {
  private static final int MESSAGE = 1;

  /** Holds the length of a broadcast, which the receiver must now join. */
  private static final int ANNOUNCEMENT = 2;

  /** Buffers of this size are reused, as only a garbage collection frees a direct buffer. */
  private static final int SMALL = 2048;

  /** The buffer must stay reachable until the request completes. */
  private record Transfer(Request request, ByteBuffer buffer, int peer, int length) {}

  @FunctionalInterface
  private interface Call<T> {
    T make() throws MPIException;
  }

  private final int rank;
  private final int size;
  private final Set<Transfer> leaving = new HashSet<>();
  private final Deque<Transfer> arriving = new ArrayDeque<>();
  private final Deque<ByteBuffer> spare = new ArrayDeque<>();

  /** Joins the job. */
  public OpenMpi() throws MPIException {
    MPI.InitThread(new String[0], MPI.THREAD_FUNNELED);
    MPI.COMM_WORLD.setErrhandler(MPI.ERRORS_RETURN);
    rank = MPI.COMM_WORLD.getRank();
    size = MPI.COMM_WORLD.getSize();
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
    Request request =
        call(() -> MPI.COMM_WORLD.iSend(buffer, bytes.length, MPI.BYTE, destination, tag));
    leaving.add(new Transfer(request, buffer, destination, bytes.length));
  }

  @Override
  public void broadcast(byte[] bytes) throws IOException {
    byte[] length = ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array();
    for (int worker = HEAD + 1; worker < size; worker++) {
      send(worker, length, ANNOUNCEMENT);
    }
    leaving.add(joinBroadcast(buffer(bytes.length).put(0, bytes), bytes.length));
  }

  private static Transfer joinBroadcast(ByteBuffer buffer, int length) throws IOException {
    Request request = call(() -> MPI.COMM_WORLD.iBcast(buffer, length, MPI.BYTE, HEAD));
    return new Transfer(request, buffer, HEAD, length);
  }

  @Override
  public Optional<Packet> poll() throws IOException {
    // One message at a time, so that a short one cannot overtake a long one.
    if (arriving.isEmpty()) {
      Status status = call(() -> MPI.COMM_WORLD.iProbe(MPI.ANY_SOURCE, MPI.ANY_TAG));
      if (status == null) {
        // A probe looks first and moves transfers along afterwards, so it may just have missed one.
        status = call(() -> MPI.COMM_WORLD.iProbe(MPI.ANY_SOURCE, MPI.ANY_TAG));
      }
      if (status != null) {
        arriving.add(receive(status));
      }
    }
    for (Iterator<Transfer> each = leaving.iterator(); each.hasNext(); ) {
      Transfer sent = each.next();
      if (call(sent.request()::test)) {
        each.remove();
        release(sent);
      }
    }
    if (arriving.isEmpty() || !call(arriving.element().request()::test)) {
      return Optional.empty();
    }
    Transfer arrived = arriving.remove();
    byte[] bytes = new byte[arrived.length()];
    arrived.buffer().get(0, bytes);
    release(arrived);
    return Optional.of(new Packet(arrived.peer(), bytes));
  }

  private Transfer receive(Status status) throws IOException {
    int source = status.getSource();
    int length = call(() -> status.getCount(MPI.BYTE));
    if (status.getTag() == ANNOUNCEMENT) {
      byte[] bytes = new byte[length];
      call(() -> MPI.COMM_WORLD.recv(bytes, length, MPI.BYTE, source, ANNOUNCEMENT));
      int announced = ByteBuffer.wrap(bytes).getInt();
      return joinBroadcast(buffer(announced), announced);
    }
    ByteBuffer buffer = buffer(length);
    Request request = call(() -> MPI.COMM_WORLD.iRecv(buffer, length, MPI.BYTE, source, MESSAGE));
    return new Transfer(request, buffer, source, length);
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
    return !leaving.isEmpty() || !arriving.isEmpty();
  }

  @Override
  public void abort(int status) throws IOException {
    try {
      MPI.COMM_WORLD.abort(status);
    } catch (MPIException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      MPI.Finalize();
    } catch (MPIException e) {
      throw failure(e);
    }
  }

  private static <T> T call(Call<T> call) throws IOException {
    try {
      return call.make();
    } catch (MPIException e) {
      throw failure(e);
    }
  }

  private static IOException failure(MPIException cause) {
    return new IOException("MPI failed: " + cause.getMessage(), cause);
  }
}
