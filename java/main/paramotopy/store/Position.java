package paramotopy.store;

/** How far a worker's records of one type reach: earlier files whole, and this much of one. */
public record Position(int file, long length) {}
