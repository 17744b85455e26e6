package org.sairod.engine.exact.linked;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import org.sairod.engine.Monitor;
import org.sairod.engine.exact.ErrorBudget;
import org.sairod.engine.exact.Pace;
import org.sairod.engine.exact.states.TooLargeException;
import org.sairod.model.Memory;
import org.sairod.model.Network;
import org.sairod.model.State;
import org.sairod.text.Numbers;

/**
 * The joint distribution of linked groups, step by step, with one part for each memory. A step
 * first notes each group's order, which is all that the others mean to it. The groups then move one
 * after another, so no row of the joint chain is ever built.
 */
public final class LinkedEvolution<M extends Memory<M>> {
  private static final int MOST_STEPS = 20_000;

  final Joint joint;
  private final Monitor monitor;
  private final ErrorBudget budget;
  private final int lastStep;
  private final Map<M, Double> decided = new LinkedHashMap<>();
  private Map<M, JointChances> parts = Map.of();
  private double live;
  private int step;

  /** Starts at step 0, where {@code first} reads the start. */
  public LinkedEvolution(Network network, M first, double tolerance, Monitor monitor) {
    this.monitor = monitor;
    joint = new Joint(network);
    budget = new ErrorBudget(network.scenario(), tolerance);
    lastStep = MOST_STEPS + network.stationaryFrom();
    JointChances starts = new JointChances();
    starts.add(0, 1);
    for (int g = 0; g < joint.groups.size(); g++) {
      JointChances longer = new JointChances();
      GroupChain group = joint.groups.get(g);
      for (Map.Entry<State, Double> start : group.node.scenario().startingStates().entrySet()) {
        for (int slot = 0; slot < starts.size(); slot++) {
          longer.add(
              starts.key(slot) + joint.unit(g) * group.start(start.getKey()),
              starts.chance(slot) * start.getValue());
        }
      }
      starts = longer;
    }
    read(Map.of(first, starts));
  }

  public int step() {
    return step;
  }

  public boolean isSettled() {
    return live <= budget.settled();
  }

  /** Once it is settled, this holds for every later step too. */
  public double errorBound() {
    return budget.errorBound() + (isSettled() ? live : 0);
  }

  public Set<M> memories() {
    return parts.keySet();
  }

  /** The mass that was set aside under each memory that is decided. */
  public Map<M, Double> decided() {
    return decided;
  }

  /** Visits each final state under a memory. */
  public void forEachFinal(M memory, ObjDoubleConsumer<State> visitor) {
    forEach(
        memory,
        (at, chance) -> {
          if (at.isFinal(step)) {
            visitor.accept(at.state(), chance);
          }
        });
  }

  void forEach(M memory, ObjDoubleConsumer<Joint> visitor) {
    JointChances part = Objects.requireNonNull(parts.get(memory));
    for (int slot = 0; slot < part.size(); slot++) {
      visitor.accept(joint.at(part.key(slot)), part.chance(slot));
    }
  }

  /** Takes a step. Once it is settled the counts stay, but memory goes on. */
  public void advance() {
    if (step > lastStep) {
      throw new TooLargeException(
          "the outbreak is still going after " + Numbers.count(step) + " steps");
    }
    if (isSettled()) {
      double unsettled = live;
      step++;
      read(parts);
      live = unsettled;
      return;
    }
    joint.groups.forEach(GroupChain::beginStep);
    Map<M, JointChances> moved =
        budget.step(
            mass(parts),
            cutoff -> {
              Map<M, JointChances> next = new LinkedHashMap<>();
              parts.forEach((memory, part) -> next.put(memory, move(part, cutoff)));
              return next;
            },
            LinkedEvolution::mass);
    step++;
    read(moved);
    monitor.progress(
        Pace.progress(joint.groups.get(0).node.dynamics(), step, live, budget.settled()));
  }

  private JointChances move(JointChances from, double cutoff) {
    JointChances now = new JointChances();
    for (int slot = 0; slot < from.size(); slot++) {
      now.add(joint.at(from.key(slot)).orders(step), from.chance(slot));
    }
    for (int g = 0; g < joint.groups.size(); g++) {
      now = move(now, g, cutoff);
    }
    return now;
  }

  private JointChances move(JointChances from, int group, double cutoff) {
    JointChances next = new JointChances();
    long unit = joint.unit(group);
    Map<Integer, GroupChain.Row> rows = new HashMap<>();
    for (int slot = 0; slot < from.size(); slot++) {
      monitor.checkCancelled();
      int order = joint.field(from.key(slot), group);
      GroupChain.Row row =
          rows.computeIfAbsent(order, number -> joint.groups.get(group).row(number, step));
      long others = from.key(slot) - order * unit;
      double chance = from.chance(slot);
      for (int k = 0; k < row.targets().length && chance * row.chances()[k] > cutoff; k++) {
        next.add(others + row.targets()[k] * unit, chance * row.chances()[k]);
      }
    }
    return next;
  }

  private void read(Map<M, JointChances> unread) {
    Map<M, JointChances> read = new LinkedHashMap<>();
    live = 0;
    unread.forEach(
        (memory, part) -> {
          for (int slot = 0; slot < part.size(); slot++) {
            joint.at(part.key(slot));
            M next = memory.isConstant() ? memory : memory.after(joint.state());
            if (next.isDecided()) {
              decided.merge(next, part.chance(slot), Double::sum);
            } else {
              long key = joint.afterReading();
              read.computeIfAbsent(next, unused -> new JointChances()).add(key, part.chance(slot));
              live +=
                  (key == part.key(slot) ? joint : joint.at(key)).isFinal(step)
                      ? 0
                      : part.chance(slot);
            }
          }
        });
    parts = read;
  }

  private static double mass(Map<?, JointChances> parts) {
    return parts.values().stream().mapToDouble(JointChances::mass).sum();
  }
}
