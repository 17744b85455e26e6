package org.sairod.engine.exact;

/**
 * The lanes of one tile. A lane is a source (S, A, Ra) with a number E of newly infected, who are
 * held apart from the old A so that nobody moves twice. Its target is the cell (S − E, E, Ra).
 */
final class Lanes {
  /** The lanes with one value of A. */
  static final class Strand {
    final int a;
    final int[] lanes;
    final int[] targets;

    /** For each length of vector, how many of these lanes it holds. */
    final int[] within;

    private Strand(int a, int count, int ofAll) {
      this.a = a;
      lanes = new int[count];
      targets = new int[count];
      within = new int[ofAll + 1];
    }
  }

  /** Where these lanes start among those of their slice. */
  final int first;

  final int[] sources;
  final int[] targets;
  final Strand[] strands;

  Lanes(Cells cells, Band band, int first, int[] sources, int[] targets) {
    this.first = first;
    this.sources = sources;
    this.targets = targets;
    int[] aOfLane = new int[sources.length];
    int[] counts = new int[band.width()];
    for (int lane = 0; lane < sources.length; lane++) {
      aOfLane[lane] = cells.a(band.cellOfSource[sources[lane]]);
      counts[aOfLane[lane] - band.least]++;
    }
    int used = 0;
    for (int count : counts) {
      used += count > 0 ? 1 : 0;
    }
    strands = new Strand[used];
    for (int a = band.most; a >= band.least; a--) {
      if (counts[a - band.least] > 0) {
        strands[--used] = strand(a, counts[a - band.least], aOfLane);
      }
    }
  }

  int count() {
    return sources.length;
  }

  private Strand strand(int a, int count, int[] aOfLane) {
    Strand strand = new Strand(a, count, aOfLane.length);
    int seen = 0;
    for (int lane = 0; lane < aOfLane.length; lane++) {
      if (aOfLane[lane] == a) {
        strand.lanes[seen] = lane;
        strand.targets[seen++] = targets[lane];
      }
      strand.within[lane + 1] = seen;
    }
    return strand;
  }
}
