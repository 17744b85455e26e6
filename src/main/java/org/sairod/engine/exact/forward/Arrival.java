package org.sairod.engine.exact.forward;

import org.jspecify.annotations.Nullable;

/**
 * Chances for which infection and care are done, while the old asymptomatic are counted nowhere
 * yet. That of lane {@code k}, for {@code from <= k < to}, is {@code page[offset + k]}.
 */
final class Arrival {
  final long key;
  final LanesOfOneA ofOneA;
  final int from;
  final int to;
  final double[] page;
  final int offset;

  /** Its chances add up to no more. */
  final double mostMass;

  /** The next in whichever list holds it, since an arrival is only ever in one. */
  @Nullable Arrival next;

  Arrival(
      long key, LanesOfOneA ofOneA, int from, int to, double[] page, int offset, double mostMass) {
    this.mostMass = mostMass;
    this.key = key;
    this.ofOneA = ofOneA;
    this.from = from;
    this.to = to;
    this.page = page;
    this.offset = offset;
  }
}
