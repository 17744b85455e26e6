package org.sairod.engine.exact.states;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import org.sairod.model.Dynamics;
import org.sairod.model.Exits;
import org.sairod.model.Policy;
import org.sairod.model.State;
import org.sairod.model.Trait;

/**
 * Chances of states, immutable. They may add up to less than 1: a distribution can be a part of
 * another, and every chance is a lower bound once a step has dropped what was under its cut-off.
 */
public final class Distribution {
  private final Dynamics dynamics;
  private final Cells cells;
  private final List<Block> blocks;
  private final double mass;

  Distribution(Dynamics dynamics, Cells cells, List<Block> blocks) {
    this.dynamics = dynamics;
    this.cells = cells;
    this.blocks = blocks;
    mass = blocks.stream().mapToDouble(block -> block.mass).sum();
  }

  /**
   * The distribution with these chances.
   *
   * @throws TooLargeException if the group is too large to index
   */
  public static Distribution of(Dynamics dynamics, Map<State, Double> chances) {
    TooLargeException.requireIndexable(dynamics);
    return new Distribution(dynamics, new Cells(dynamics), List.of()).with(chances);
  }

  /** Another distribution of the same group. */
  public Distribution with(Map<State, Double> chances) {
    Map<Long, List<Map.Entry<State, Double>>> byKey = new TreeMap<>();
    for (Map.Entry<State, Double> entry : chances.entrySet()) {
      byKey.computeIfAbsent(CareKey.of(entry.getKey()), key -> new ArrayList<>()).add(entry);
    }
    List<Block> made = new ArrayList<>();
    byKey.forEach(
        (key, entries) -> {
          double[] byCell = new double[cells.end(dynamics.population() - CareKey.people(key))];
          entries.forEach(entry -> byCell[cells.of(entry.getKey())] += entry.getValue());
          addTrimmed(made, key, byCell);
        });
    return withBlocks(made);
  }

  /** The sum of one or more distributions of the same group. */
  public static Distribution sum(List<Distribution> parts) {
    Distribution first = parts.get(0);
    if (parts.size() == 1) {
      return first;
    }
    Map<Long, List<Block>> byKey = new TreeMap<>();
    for (Distribution part : parts) {
      part.blocks.forEach(
          block -> byKey.computeIfAbsent(block.key, key -> new ArrayList<>()).add(block));
    }
    return first.withBlocks(byKey.values().stream().map(first::merged).toList());
  }

  public double mass() {
    return mass;
  }

  /** How many chances are stored, at 8 bytes each. */
  public long size() {
    return blocks.stream().mapToLong(block -> block.chances.length).sum();
  }

  /** Visits each state that has a chance, in a fixed order. */
  public void forEach(ObjDoubleConsumer<State> visitor) {
    for (Block block : blocks) {
      for (int at = 0; at < block.chances.length; at++) {
        if (block.chances[at] > 0) {
          visitor.accept(cells.state(block.key, block.from + at), block.chances[at]);
        }
      }
    }
  }

  /** The parts on which the classifier gives each answer, in order of first appearance. */
  public <K> Map<K, Distribution> split(Function<State, K> classifier) {
    Map<K, List<Block>> parts = new LinkedHashMap<>();
    for (Block block : blocks) {
      Map<K, double[]> shares = new LinkedHashMap<>();
      for (int at = 0; at < block.chances.length; at++) {
        if (block.chances[at] > 0) {
          K answer = classifier.apply(cells.state(block.key, block.from + at));
          shares.computeIfAbsent(answer, unused -> new double[block.to()])[block.from + at] =
              block.chances[at];
        }
      }
      shares.forEach(
          (answer, byCell) ->
              addTrimmed(
                  parts.computeIfAbsent(answer, unused -> new ArrayList<>()), block.key, byCell));
    }
    return assemble(parts);
  }

  /** As {@link #split}, but far faster, for a classifier that reads only I, O, D and Q. */
  public <K> Map<K, Distribution> splitByObserved(Function<State, K> classifier) {
    Map<K, List<Block>> parts = new LinkedHashMap<>();
    for (Block block : blocks) {
      K answer = classifier.apply(cells.state(block.key, block.from));
      parts.computeIfAbsent(answer, unused -> new ArrayList<>()).add(block);
    }
    return assemble(parts);
  }

  /** The mass in states that are not yet {@linkplain Dynamics#isFinal final} at {@code step}. */
  public double liveMass(Policy policy, int step) {
    double live = 0;
    for (Block block : blocks) {
      if (careCanMove(block)) {
        live += block.mass;
        continue;
      }
      for (int at = 0; at < block.chances.length; at++) {
        int cell = block.from + at;
        if (cells.a(cell) > 0 && !dynamics.isFinal(cells.state(block.key, cell), policy, step)) {
          live += block.chances[at];
        }
      }
    }
    return live;
  }

  public Dynamics dynamics() {
    return dynamics;
  }

  public Cells cells() {
    return cells;
  }

  public List<Block> blocks() {
    return blocks;
  }

  public Distribution withBlocks(List<Block> others) {
    return new Distribution(dynamics, cells, others);
  }

  /** Adds the block of these chances, unless all of them are 0. */
  void addTrimmed(List<Block> into, long key, double[] byCell) {
    int to = byCell.length;
    while (to > 0 && byCell[to - 1] == 0) {
      to--;
    }
    if (to > 0) {
      int from = Cells.FIRST;
      while (byCell[from] == 0) {
        from++;
      }
      into.add(Block.of(cells, key, byCell, from, to));
    }
  }

  private boolean careCanMove(Block block) {
    boolean bedFree = CareKey.o(block.key) < dynamics.beds();
    for (Exits exits : dynamics.exits()) {
      if (exits.from().is(Trait.OBSERVED)
          && CareKey.count(block.key, exits.from()) > 0
          && exits.leaves(bedFree) > 0) {
        return true;
      }
    }
    return false;
  }

  private Block merged(List<Block> same) {
    if (same.size() == 1) {
      return same.get(0);
    }
    double[] byCell = new double[same.stream().mapToInt(Block::to).max().orElseThrow()];
    int from = byCell.length;
    for (Block block : same) {
      from = Math.min(from, block.from);
      for (int at = 0; at < block.chances.length; at++) {
        byCell[block.from + at] += block.chances[at];
      }
    }
    return Block.of(cells, same.get(0).key, byCell, from, byCell.length);
  }

  private <K> Map<K, Distribution> assemble(Map<K, List<Block>> parts) {
    Map<K, Distribution> distributions = new LinkedHashMap<>();
    parts.forEach((answer, part) -> distributions.put(answer, withBlocks(part)));
    return distributions;
  }
}
