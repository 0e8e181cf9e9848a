package paramotopy.analysis.plot;

import paramotopy.points.Axis;

/** The real or the imaginary parts of the values on one axis of a mesh. */
record Steps(Axis axis, boolean imaginary) {
  long size() {
    return axis.size();
  }

  double value(long position) {
    return imaginary ? axis.im(position) : axis.re(position);
  }

  /** From one value to the next; negative if they fall. */
  double step() {
    return size() < 2 ? 0 : (value(size() - 1) - value(0)) / (size() - 1);
  }

  long nearest(double value) {
    return Math.max(0, Math.min(size() - 1, Math.round((value - value(0)) / step())));
  }
}
