package paramotopy.store.read;

/** Turns the index line of a record into the index. */
interface IndexLines {
  IndexLines EXACT = (line, record, previous) -> Long.parseLong(line);

  /** The index of a record, given that of the one before it in its file, or -1. */
  long parse(String line, PointRecord record, long previous);
}
