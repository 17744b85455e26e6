package org.sairod.engine.exact.states;

/** The loops in which the engine spends its time, in shapes that the JIT compiler vectorises. */
public final class Vectors {
  public static final double[] EMPTY = {};

  private Vectors() {}

  public static void add(
      double[] sum, int from, int to, double w0, double[] x0, double w1, double[] x1) {
    for (int k = from; k < to; k++) {
      sum[k] += w0 * x0[k] + w1 * x1[k];
    }
  }

  public static void add(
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

  public static void add(double[] sum, int from, int to, double weight, double[] x) {
    for (int k = from; k < to; k++) {
      sum[k] += weight * x[k];
    }
  }

  public static void set(double[] sum, int to, double w0, double[] x0, double w1, double[] x1) {
    for (int k = 0; k < to; k++) {
      sum[k] = w0 * x0[k] + w1 * x1[k];
    }
  }

  public static void set(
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
  public static double gatherProducts(
      double[] products, double[] x, int[] at, double[] weights, int to) {
    double sum = 0;
    for (int k = 0; k < to; k++) {
      products[k] = x[at[k]] * weights[k];
      sum += products[k];
    }
    return sum;
  }

  public static void addProducts(double[] sum, double[] x, double[] y, int to) {
    for (int k = 0; k < to; k++) {
      sum[k] += x[k] * y[k];
    }
  }

  /** Sets each product to {@code weights[k] * x[offset + k]}, and returns their sum. */
  public static double products(
      double[] products, int from, int to, double[] weights, double[] x, int offset) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      products[k] = weights[k] * x[offset + k];
      sum += products[k];
    }
    return sum;
  }

  public static double sum(double[] x) {
    double sum = 0;
    for (double term : x) {
      sum += term;
    }
    return sum;
  }
}
