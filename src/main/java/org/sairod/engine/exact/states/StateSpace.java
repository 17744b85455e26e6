package org.sairod.engine.exact.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sairod.model.Dynamics;
import org.sairod.model.Sairod;
import org.sairod.model.State;
import org.sairod.text.Numbers;

/**
 * Numbers every possible state of a group, so that a function of the state is an array. The states
 * that share their observed counts I, O, D and Q have adjacent numbers.
 */
public final class StateSpace {
  private final Dynamics dynamics;
  private final Cells cells;

  /** In order of the number of people that they count. */
  private final KeyIndex keys = new KeyIndex();

  private final int[] firstState;
  private final Distribution empty;

  /**
   * Numbers the states.
   *
   * @throws TooLargeException if a backward step over them would not fit in memory
   */
  public StateSpace(Dynamics dynamics) {
    if (!fits(dynamics)) {
      throw new TooLargeException(
          "its "
              + Numbers.significant(count(dynamics), 3)
              + " possible states do not fit in memory");
    }
    this.dynamics = dynamics;
    cells = new Cells(dynamics);
    empty = new Distribution(dynamics, cells, List.of());
    for (int people = 0; people <= dynamics.population(); people++) {
      addKeysOf(people);
    }
    firstState = new int[keys.size() + 1];
    for (int slot = 0; slot < keys.size(); slot++) {
      firstState[slot + 1] = firstState[slot] + cells.end(room(slot)) - Cells.FIRST;
    }
  }

  /** How many states there are within the bed limit, to double precision. */
  public static double count(Dynamics dynamics) {
    return compositions(dynamics, dynamics.model().compartments().size());
  }

  /** How many values one backward step passes through, which its time and memory follow. */
  public static double backwardSize(Dynamics dynamics) {
    return compositions(dynamics, dynamics.model().compartments().size() + 1);
  }

  /** Whether a backward step over all states leaves most of the heap free. */
  public static boolean fits(Dynamics dynamics) {
    return TooLargeException.isIndexable(dynamics) && 32 * backwardSize(dynamics) < Heap.SIZE;
  }

  public Dynamics dynamics() {
    return dynamics;
  }

  public int size() {
    return firstState[keys.size()];
  }

  public State state(int index) {
    int slot = observationOf(index);
    return cells.state(keys.key(slot), index - firstState[slot] + Cells.FIRST);
  }

  public int indexOf(State state) {
    return firstState[keys.find(CareKey.of(state))] + cells.of(state) - Cells.FIRST;
  }

  /** How many different values I, O, D and Q can take together. */
  public int observations() {
    return keys.size();
  }

  /** An observation's states run from here to the first state of the next, or to {@link #size}. */
  public int firstState(int observation) {
    return firstState[observation];
  }

  public int observationOf(int index) {
    int found = Arrays.binarySearch(firstState, index);
    return found >= 0 ? found : -found - 2;
  }

  /** The distribution's chances, by state number. */
  public double[] vector(Distribution distribution) {
    double[] chances = new double[size()];
    for (Block block : distribution.blocks()) {
      int at = firstState[keys.find(block.key)] + block.from - Cells.FIRST;
      System.arraycopy(block.chances, 0, chances, at, block.chances.length);
    }
    return chances;
  }

  /** The distribution with these chances, by state number. */
  public Distribution distribution(double[] chances) {
    List<Block> blocks = new ArrayList<>();
    for (int slot = 0; slot < keys.size(); slot++) {
      double[] byCell = new double[cells.end(room(slot))];
      System.arraycopy(chances, firstState[slot], byCell, Cells.FIRST, byCell.length - Cells.FIRST);
      empty.addTrimmed(blocks, keys.key(slot), byCell);
    }
    return empty.withBlocks(blocks);
  }

  public Cells cells() {
    return cells;
  }

  public KeyIndex keys() {
    return keys;
  }

  /** How many people the observation leaves unaccounted for. */
  public int room(int slot) {
    return dynamics.population() - CareKey.people(keys.key(slot));
  }

  private void addKeysOf(int people) {
    for (int q = 0; q <= (dynamics.model().uses(Sairod.Q) ? people : 0); q++) {
      for (int o = 0; o <= Math.min(dynamics.beds(), people - q); o++) {
        for (int i = 0; i + o + q <= people; i++) {
          keys.add(CareKey.of(i, o, people - i - o - q, q));
        }
      }
    }
  }

  /** The ways to share the group among so many parts, less those that overfill the hospital. */
  private static double compositions(Dynamics dynamics, int parts) {
    return ways(dynamics.population(), parts)
        - ways(dynamics.population() - dynamics.beds() - 1, parts);
  }

  private static double ways(int people, int parts) {
    double ways = people < 0 ? 0 : 1;
    for (int k = 1; k < parts; k++) {
      ways = ways * ((double) people + k) / k;
    }
    return ways;
  }
}
