package paramotopy.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import paramotopy.solve.Job;
import paramotopy.solve.Timing;

/**
 * What the head and the other ranks say to each other. The kinds that pass once a batch carry plain
 * bytes; the rare ones carry a serialized object.
 *
 * @param worker the thread that asks or is answered, numbered across the whole job
 */
@SuppressWarnings("ArrayRecordComponent") // Passed on, never compared.
record Message(Kind kind, int worker, byte @Nullable [] payload) {
  private static final int HEADER = 2 + Integer.BYTES;
  private static final Kind[] KINDS = Kind.values();

  enum Kind {
    /** To the head, once: a {@link Placement}. */
    HELLO,
    /** From the head to all: an {@link Order}. Answered by {@link #DONE}. */
    JOB,
    /** To the head: a worker wants a task. Answered by {@link #TASK}. */
    ASK,
    /** The same, from a worker that has enough in hand not to mind a slow answer. */
    ASK_AHEAD,
    /** From the head: a task, or nothing if there is no more. */
    TASK,
    /** To the head: the report of a task. */
    REPORT,
    /** To the head: this rank has had a signal to stop. */
    SIGNALLED,
    /** From the head to all: tell your timing. Answered by {@link #DONE}. */
    TIME,
    /** From the head to all: close your resources. Answered by {@link #DONE}. */
    CLOSE,
    /** To the head: an {@link Outcome}. */
    DONE,
    /** From the head to all: the command has ended. */
    QUIT;

    boolean perTask() {
      return this == ASK || this == ASK_AHEAD || this == TASK || this == REPORT;
    }
  }

  /** A job, and the number of threads in each rank. */
  record Order(Job job, int[] threads) implements Serializable {}

  /** A rank's timing so far, and what it threw, if anything. */
  record Outcome(Timing timing, @Nullable Throwable failure) implements Serializable {}

  static Message of(Kind kind) {
    return new Message(kind, 0, null);
  }

  static Message of(Kind kind, Serializable content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(content);
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot be sent to another rank: " + e, e);
    }
    return new Message(kind, 0, bytes.toByteArray());
  }

  <T> T content(Class<T> type) {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(Objects.requireNonNull(payload)))) {
      return type.cast(in.readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new ClusterException(
          "A message from another rank cannot be read. Do all run the same version? (" + e + ")",
          e);
    }
  }

  @SuppressWarnings("EnumOrdinal") // Never stored.
  byte[] encode() {
    byte[] body = payload == null ? new byte[0] : payload;
    return ByteBuffer.allocate(HEADER + body.length)
        .put((byte) kind.ordinal())
        .put((byte) (payload == null ? 0 : 1))
        .putInt(worker)
        .put(body)
        .array();
  }

  static Message decode(byte[] bytes) {
    byte[] payload = bytes[1] == 0 ? null : Arrays.copyOfRange(bytes, HEADER, bytes.length);
    return new Message(KINDS[bytes[0]], ByteBuffer.wrap(bytes).getInt(2), payload);
  }
}
