package org.sairod.engine.exact.states;

import org.sairod.model.Dynamics;
import org.sairod.model.Sairod;
import org.sairod.model.State;

/**
 * Numbers the hidden counts (S, A, Ra), and holds all the index arithmetic of the engine.
 *
 * <p>Cells are ordered by their shell S+A+Ra, then by S+A, then by A. So the cells of a smaller
 * group are a prefix of those of a larger one, and the ways to split S people into spared and
 * infected are adjacent. Without tests Ra is always 0.
 */
public final class Cells {
  /** Cell 0 stands for nothing and always holds 0, which spares the kernels their edge tests. */
  public static final int FIRST = 1;

  private final int population;
  private final boolean countsRa;
  private final short[] s;
  private final short[] a;
  private final short[] ra;

  /** The cell with one fewer in A, or 0. */
  public final int[] beforeStaying;

  /** The cell from which one more recovery leads here, or 0. */
  public final int[] beforeRecovering;

  Cells(Dynamics dynamics) {
    population = dynamics.population();
    PaperShape.require(dynamics.model());
    countsRa = dynamics.model().uses(Sairod.RA);
    int end = end(population);
    s = new short[end];
    a = new short[end];
    ra = new short[end];
    beforeStaying = new int[end];
    beforeRecovering = new int[end];
    for (int recovered = 0; recovered <= mostRa(population); recovered++) {
      for (int spared = 0; spared + recovered <= population; spared++) {
        for (int infected = 0; spared + infected + recovered <= population; infected++) {
          describe(spared, infected, recovered);
        }
      }
    }
  }

  private void describe(int spared, int infected, int recovered) {
    int cell = of(spared, infected, recovered);
    s[cell] = (short) spared;
    a[cell] = (short) infected;
    ra[cell] = (short) recovered;
    beforeStaying[cell] = infected == 0 ? 0 : of(spared, infected - 1, recovered);
    if (!countsRa) {
      beforeRecovering[cell] = cell;
    } else if (recovered > 0) {
      beforeRecovering[cell] = of(spared, infected, recovered - 1);
    }
  }

  /** How many cells a group of this size has, without building them. */
  static double count(Dynamics dynamics) {
    double n = dynamics.population();
    return (n + 1) * (n + 2) / 2 * (dynamics.model().uses(Sairod.RA) ? (n + 3) / 3 : 1);
  }

  public int of(int spared, int infected, int recovered) {
    int inRow = triangle(spared + infected) + infected;
    return FIRST + inRow + (countsRa ? tetrahedron(spared + infected + recovered) : 0);
  }

  int of(State state) {
    return of(state.s(), state.a(), state.ra());
  }

  /** One past the last cell of this shell. */
  public int end(int shell) {
    return FIRST + (countsRa ? tetrahedron(shell + 1) : triangle(shell + 1));
  }

  /** How many cells have this A. */
  int countWith(int infected) {
    int others = population - infected + 1;
    return countsRa ? triangle(others) : others;
  }

  public int population() {
    return population;
  }

  /** The cell after one more recovery. */
  public int afterRecovering(int cell) {
    return countsRa ? of(s[cell], a[cell], ra[cell] + 1) : cell;
  }

  public int s(int cell) {
    return s[cell];
  }

  public int a(int cell) {
    return a[cell];
  }

  public int ra(int cell) {
    return ra[cell];
  }

  public int shell(int cell) {
    return s[cell] + a[cell] + ra[cell];
  }

  State state(long key, int cell) {
    int r = population - CareKey.people(key) - shell(cell);
    return new State(
        s[cell],
        a[cell],
        CareKey.i(key),
        r,
        CareKey.o(key),
        CareKey.d(key),
        CareKey.q(key),
        ra[cell]);
  }

  int mostRa(int shell) {
    return countsRa ? shell : 0;
  }

  private static int triangle(int n) {
    return n * (n + 1) / 2;
  }

  private static int tetrahedron(int n) {
    return n * (n + 1) * (n + 2) / 6;
  }
}
