package dev.strake.octree;

import java.util.Arrays;

/** A weighted least squares fit of a linear function to samples around the origin. */
final class LinearFit {
  private static final int TERMS = 4;
  private static final int COLUMNS = TERMS + 1;

  /** Holds a slope at zero when the samples, all in one plane, say nothing about it. */
  private static final double DAMPING = 1e-9;

  private final double[] equations = new double[TERMS * COLUMNS];
  private final double[] sample = new double[COLUMNS];

  void clear() {
    Arrays.fill(equations, 0);
  }

  void add(double x, double y, double z, double value, double weight) {
    sample[0] = x;
    sample[1] = y;
    sample[2] = z;
    sample[3] = 1;
    sample[4] = value;
    for (int row = 0; row < TERMS; row++) {
      for (int column = 0; column < COLUMNS; column++) {
        equations[row * COLUMNS + column] += weight * sample[row] * sample[column];
      }
    }
  }

  /** Eliminates the three slopes, which leaves the constant term. Spends the samples. */
  double atOrigin() {
    for (int pivot = 0; pivot < TERMS - 1; pivot++) {
      double diagonal = equations[pivot * COLUMNS + pivot] + DAMPING;
      for (int row = pivot + 1; row < TERMS; row++) {
        double factor = equations[row * COLUMNS + pivot] / diagonal;
        for (int column = pivot + 1; column < COLUMNS; column++) {
          equations[row * COLUMNS + column] -= factor * equations[pivot * COLUMNS + column];
        }
      }
    }
    return equations[TERMS * COLUMNS - 1] / equations[TERMS * COLUMNS - 2];
  }
}
