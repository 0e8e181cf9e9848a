package paramotopy.cluster;

import org.jspecify.annotations.Nullable;

/** MPI cannot be used, or another rank has failed. The message is shown to the user as it is. */
public final class ClusterException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ClusterException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
