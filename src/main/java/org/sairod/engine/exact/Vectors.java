package org.sairod.engine.exact;

/** The loops in which the engine spends its time, in shapes that the JIT compiler vectorises. */
final class Vectors {
  static final double[] EMPTY = {};

  private Vectors() {}

  static void add(double[] sum, int from, int to, double w0, double[] x0, double w1, double[] x1) {
    for (int k = from; k < to; k++) {
      sum[k] += w0 * x0[k] + w1 * x1[k];
    }
  }

  static void add(
      double[] sum,
      int to,
      double w0,
      double[] x0,
      double w1,
      double[] x1,
      double w2,
      double[] x2,
      double w3,
      double[] x3) {
    for (int k = 0; k < to; k++) {
      sum[k] += (w0 * x0[k] + w1 * x1[k]) + (w2 * x2[k] + w3 * x3[k]);
    }
  }

  static void add(double[] sum, int from, int to, double weight, double[] x) {
    for (int k = from; k < to; k++) {
      sum[k] += weight * x[k];
    }
  }

  static void set(double[] sum, int to, double w0, double[] x0, double w1, double[] x1) {
    for (int k = 0; k < to; k++) {
      sum[k] = w0 * x0[k] + w1 * x1[k];
    }
  }

  static void set(
      double[] sum,
      int to,
      double w0,
      double[] x0,
      double w1,
      double[] x1,
      double w2,
      double[] x2,
      double w3,
      double[] x3) {
    for (int k = 0; k < to; k++) {
      sum[k] = (w0 * x0[k] + w1 * x1[k]) + (w2 * x2[k] + w3 * x3[k]);
    }
  }

  /** Sets each product to {@code x[at[k]] * weights[k]}, and returns their sum. */
  static double gatherProducts(double[] products, double[] x, int[] at, double[] weights, int to) {
    double sum = 0;
    for (int k = 0; k < to; k++) {
      products[k] = x[at[k]] * weights[k];
      sum += products[k];
    }
    return sum;
  }

  static void addProducts(double[] sum, double[] x, double[] y, int to) {
    for (int k = 0; k < to; k++) {
      sum[k] += x[k] * y[k];
    }
  }

  static void multiply(double[] product, double[] x, int to) {
    for (int k = 0; k < to; k++) {
      product[k] *= x[k];
    }
  }

  /** Keeps two sums, since one would wait for each addition in turn. */
  static double dot(double[] x, double[] y, int to) {
    double even = 0;
    double odd = 0;
    int k = 0;
    for (; k < to - 1; k += 2) {
      even += x[k] * y[k];
      odd += x[k + 1] * y[k + 1];
    }
    return even + odd + (k < to ? x[k] * y[k] : 0);
  }
}
