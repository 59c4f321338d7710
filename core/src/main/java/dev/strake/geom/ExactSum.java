package dev.strake.geom;

import java.util.Arrays;

/** A sum without rounding, held as a floating-point expansion (Shewchuk 1997). */
final class ExactSum {
  // Invariant: no term is zero, and all bits of a term lie below the lowest bit of the next.
  private double[] terms = new double[8];
  private int count;

  /** What was lost when {@code a + b} was rounded to {@code sum}. */
  static double roundoff(double a, double b, double sum) {
    double partOfB = sum - a;
    return (a - (sum - partOfB)) + (b - partOfB);
  }

  void addProduct(double a, double b, double c) {
    if (a != 0 && b != 0 && c != 0) {
      double product = a * b;
      addProduct(product, c);
      addProduct(Math.fma(a, b, -product), c);
    }
  }

  private void addProduct(double a, double b) {
    double product = a * b;
    add(product);
    add(Math.fma(a, b, -product));
  }

  private void add(double value) {
    if (value == 0) {
      return;
    }
    double carry = value;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      double sum = carry + terms[i];
      double lost = roundoff(carry, terms[i], sum);
      if (lost != 0) {
        terms[kept++] = lost;
      }
      carry = sum;
    }
    if (carry != 0) {
      if (kept == terms.length) {
        terms = Arrays.copyOf(terms, 2 * kept);
      }
      terms[kept++] = carry;
    }
    count = kept;
  }

  int sign() {
    return count == 0 ? 0 : (int) Math.signum(terms[count - 1]);
  }
}
