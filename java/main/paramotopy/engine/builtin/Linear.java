package paramotopy.engine.builtin;

/** The LU factors of a small complex matrix, with partial pivoting. */
final class Linear {
  private final Complex[][] lu;
  private final int[] rows;

  /** Takes the matrix over. */
  Linear(Complex[][] matrix) {
    lu = matrix;
    rows = new int[lu.length];
    for (int k = 0; k < lu.length; k++) {
      rows[k] = k;
    }
    for (int k = 0; k < lu.length; k++) {
      raisePivot(k);
      for (int i = k + 1; i < lu.length; i++) {
        if (lu[i][k].norm() > 0) {
          lu[i][k] = lu[i][k].over(lu[k][k]);
          for (int j = k + 1; j < lu.length; j++) {
            lu[i][j] = lu[i][j].minus(lu[i][k].times(lu[k][j]));
          }
        }
      }
    }
  }

  private void raisePivot(int k) {
    int best = k;
    for (int i = k + 1; i < lu.length; i++) {
      best = lu[i][k].norm() > lu[best][k].norm() ? i : best;
    }
    Complex[] row = lu[best];
    lu[best] = lu[k];
    lu[k] = row;
    int number = rows[best];
    rows[best] = rows[k];
    rows[k] = number;
  }

  Complex[] solve(Complex[] right) {
    Complex[] x = new Complex[lu.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = deduct(right[rows[i]], lu[i], x, 0, i);
    }
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] = deduct(x[i], lu[i], x, i + 1, x.length).over(lu[i][i]);
    }
    return x;
  }

  private static Complex deduct(Complex sum, Complex[] row, Complex[] x, int from, int to) {
    Complex rest = sum;
    for (int j = from; j < to; j++) {
      rest = row[j].norm() > 0 ? rest.minus(row[j].times(x[j])) : rest;
    }
    return rest;
  }
}
