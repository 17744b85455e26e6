package org.sairod.engine.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.sairod.engine.Monitor;
import org.sairod.engine.Parallel;
import org.sairod.model.Chances;
import org.sairod.model.Dynamics;
import org.sairod.model.Policy;

/**
 * The transpose of {@link ForwardStep}: E[v(next) | state] for every state at once, by the same
 * stages in reverse. Nothing is cut off, so the only error is rounding. Threads may share one.
 */
public final class BackwardStep {
  private static final int MOST_CACHED = 20_000;

  private record Contact(int a, int pool, double meetings) {}

  private final StateSpace space;
  private final Dynamics dynamics;
  private final Cells cells;
  private final CareFlows flows;
  private final List<BackwardFlow> careInReverse = new ArrayList<>();
  private final Map<Integer, BackwardFlow> positives = new ConcurrentHashMap<>();
  private final Map<Contact, double[][]> infections = new ConcurrentHashMap<>();

  /** For each number of people, how many observations leave room for that many. */
  private final int[] slotsWithRoom;

  private final int[] withOneMoreI;
  private final int[] afterStaying;
  private final int[] afterRecovering;

  public BackwardStep(StateSpace space) {
    this.space = space;
    dynamics = space.dynamics();
    cells = space.cells();
    flows = new CareFlows(dynamics);
    flows
        .inOrder()
        .forEach(flow -> careInReverse.add(0, new BackwardFlow(space, flow, space.observations())));
    slotsWithRoom = new int[dynamics.population() + 1];
    withOneMoreI = new int[space.observations()];
    for (int slot = 0; slot < space.observations(); slot++) {
      slotsWithRoom[space.room(slot)] = slot + 1;
      withOneMoreI[slot] = space.keys().find(space.keys().key(slot) + CareKey.I);
    }
    afterStaying = new int[cells.end(dynamics.population() - 1)];
    afterRecovering = new int[afterStaying.length];
    for (int cell = Cells.FIRST; cell < afterStaying.length; cell++) {
      afterStaying[cell] = cells.of(cells.s(cell), cells.a(cell) + 1, cells.ra(cell));
      afterRecovering[cell] = cells.afterRecovering(cell);
    }
  }

  /** For each state, the mean of {@code values} after the policy's move at {@code step}. */
  public double[] expect(double[] values, Policy policy, int step, Monitor monitor) {
    return expect(values, List.of(policy), step, monitor)[0];
  }

  /**
   * The same for several policies, such as one constant policy for each action. Those with the same
   * tests share all but the last stage.
   */
  public double[][] expect(double[] values, List<Policy> policies, int step, Monitor monitor) {
    double[][][] byWaiting = withAsymptomaticWaiting(values, monitor);
    double[][] means = new double[policies.size()][space.size()];
    int n = dynamics.population();
    Parallel.forEach(
        n + 1,
        a -> {
          Map<Integer, double[][]> byTests = new HashMap<>();
          for (int p = 0; p < policies.size(); p++) {
            monitor.checkCancelled();
            pullSlice(
                a,
                policies.get(p),
                step,
                tests ->
                    byTests.computeIfAbsent(
                        tests, t -> beforeCare(beforeTests(byWaiting, a, t), a, monitor)),
                means[p]);
          }
        });
    return means;
  }

  /**
   * The values by observation and cell, when 0, 1, … asymptomatic people have yet to take their
   * turn.
   */
  private double[][][] withAsymptomaticWaiting(double[] values, Monitor monitor) {
    double[][][] byWaiting = new double[dynamics.population() + 1][][];
    byWaiting[0] = new double[space.observations()][];
    Arrays.setAll(byWaiting[0], slot -> space.byCell(values, slot));
    double sickens = dynamics.asymptomatic().sickens();
    double stays = dynamics.asymptomatic().stays();
    double recovers = dynamics.asymptomatic().recovers();
    for (int waiting = 1; waiting < byWaiting.length; waiting++) {
      monitor.checkCancelled();
      byWaiting[waiting] = new double[slotsWithRoom[waiting]][];
      for (int slot = 0; slot < slotsWithRoom[waiting]; slot++) {
        double[] same = byWaiting[waiting - 1][slot];
        double[] sicker = byWaiting[waiting - 1][withOneMoreI[slot]];
        double[] before = new double[length(slot, waiting)];
        for (int cell = Cells.FIRST; cell < before.length; cell++) {
          before[cell] =
              sickens * sicker[cell]
                  + stays * same[afterStaying[cell]]
                  + recovers * same[afterRecovering[cell]];
        }
        byWaiting[waiting][slot] = before;
      }
    }
    return byWaiting;
  }

  private double[][] beforeTests(double[][][] byWaiting, int a, int tests) {
    if (tests == 0) {
      return byWaiting[a];
    }
    double[][] weights =
        Testing.positivesByCell(
            cells,
            cells.end(dynamics.population() - a),
            cell -> cell,
            a,
            tests,
            dynamics.sensitivity());
    double[][] before = new double[slotsWithRoom[a]][];
    Arrays.setAll(before, slot -> new double[length(slot, a)]);
    for (int found = 0; found < weights.length; found++) {
      BackwardFlow flow =
          positives.computeIfAbsent(
              found, k -> new BackwardFlow(space, flows.positives(k), slotsWithRoom[k]));
      for (int slot = 0; slot < before.length; slot++) {
        int length = before[slot].length;
        Vectors.addProducts(
            before[slot], weights[found], flow.pull(byWaiting[a - found], slot, length), length);
      }
    }
    return before;
  }

  private double[][] beforeCare(double[][] afterCare, int a, Monitor monitor) {
    double[][] after = afterCare;
    for (BackwardFlow flow : careInReverse) {
      monitor.checkCancelled();
      double[][] before = new double[after.length][];
      for (int slot = 0; slot < before.length; slot++) {
        before[slot] = flow.pull(after, slot, length(slot, a));
      }
      after = before;
    }
    return after;
  }

  /** Fills in the means of the states with this A, by averaging over their infections. */
  private void pullSlice(
      int a, Policy policy, int step, IntFunction<double[][]> afterInfections, double[] means) {
    int n = dynamics.population();
    Contact contact = new Contact(a, -1, 0);
    double[][] rows = {};
    int lastTests = -1;
    double[][] after = {};
    for (int slot = 0; slot < slotsWithRoom[a]; slot++) {
      long key = space.keys().key(slot);
      double meetings = CareKey.command(policy.meetings(), step, n, a, key);
      if (space.room(slot) != contact.pool() || meetings != contact.meetings()) {
        contact = new Contact(a, space.room(slot), meetings);
        rows = infections(contact);
      }
      int tests = CareKey.tests(policy, step, n, a, key);
      if (tests != lastTests) {
        lastTests = tests;
        after = afterInfections.apply(tests);
      }
      averageInfections(after[slot], rows, a, means, space.firstState(slot) - Cells.FIRST);
    }
  }

  private void averageInfections(
      double[] after, double[][] rows, int a, double[] means, int offset) {
    int cell = Cells.FIRST;
    while (cell < after.length) {
      int s = cells.s(cell);
      double[] row = rows[s];
      double mean = 0;
      for (int infected = 0; infected < row.length; infected++) {
        mean += row[infected] * after[cell + infected];
      }
      means[offset + cells.of(s, a, cells.ra(cell))] = mean;
      cell += s + 1;
    }
  }

  private double[][] infections(Contact contact) {
    double[][] rows = infections.get(contact);
    if (rows == null) {
      double chance = dynamics.infectionChance(contact.a(), contact.pool(), contact.meetings());
      rows = new double[contact.pool() - contact.a() + 1][];
      Arrays.setAll(rows, s -> Chances.binomial(s, chance, 1 - chance));
      if (infections.size() < MOST_CACHED) {
        infections.put(contact, rows);
      }
    }
    return rows;
  }

  /** How many cells the observation has when this many people are held apart. */
  private int length(int slot, int apart) {
    return cells.end(space.room(slot) - apart);
  }
}
