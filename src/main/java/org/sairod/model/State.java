package org.sairod.model;

/**
 * How many people are in each compartment. With six compartments, {@code q} and {@code ra} are 0.
 */
public record State(int s, int a, int i, int r, int o, int d, int q, int ra) {

  public int count(Compartment compartment) {
    return switch (compartment) {
      case S -> s;
      case A -> a;
      case I -> i;
      case R -> r;
      case O -> o;
      case D -> d;
      case Q -> q;
      case RA -> ra;
    };
  }

  public int population() {
    return s + a + i + r + o + d + q + ra;
  }

  /** The people who meet each other. */
  public int mixing() {
    return s + a + r + ra;
  }

  /** The people among whom tests are drawn. */
  public int undiagnosed() {
    return s + a + ra;
  }

  /** The people who have the infection now. */
  public int infected() {
    return a + q + i + o;
  }

  /** The people who have recovered or died. */
  public int over() {
    return r + ra + d;
  }

  /** Grows with every move of every person, so it orders the chain topologically. */
  public long depth() {
    return a + 2L * q + 3L * i + 4L * o + 5L * (r + d + ra);
  }

  /** The same state with Ra counted in R. */
  public State withRaInR() {
    return new State(s, a, i, r + ra, o, d, q, 0);
  }

  /** Spreads better than a record's default, under which small counts collide by the dozen. */
  @Override
  public int hashCode() {
    long mixed = (((((s * 1009L + a) * 1009 + i) * 1009 + o) * 1009 + d) * 1009 + q) * 1009 + ra;
    return Long.hashCode(mixed * 0x9E3779B97F4A7C15L);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof State that
        && s == that.s
        && a == that.a
        && i == that.i
        && r == that.r
        && o == that.o
        && d == that.d
        && q == that.q
        && ra == that.ra;
  }
}
