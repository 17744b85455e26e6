package org.sairod.engine.exact.backward;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sairod.engine.Monitor;
import org.sairod.engine.Parallel;
import org.sairod.engine.exact.forward.ForwardStep;
import org.sairod.engine.exact.stages.CareStages;
import org.sairod.engine.exact.stages.Contact;
import org.sairod.engine.exact.stages.TestDraw;
import org.sairod.engine.exact.states.CareKey;
import org.sairod.engine.exact.states.Cells;
import org.sairod.engine.exact.states.PaperShape;
import org.sairod.engine.exact.states.ScratchPool;
import org.sairod.engine.exact.states.StateSpace;
import org.sairod.engine.exact.states.Vectors;
import org.sairod.model.Chances;
import org.sairod.model.Dynamics;
import org.sairod.model.Policy;
import org.sairod.model.Rule;

/**
 * The transpose of {@link ForwardStep}: E[v(next) | state] for every state at once, by the same
 * stages in reverse. Nothing is cut off, so the only error is rounding. Threads may share one.
 */
public final class BackwardStep {
  private static final int MOST_CACHED = 20_000;

  private final StateSpace space;
  private final Dynamics dynamics;
  private final Cells cells;
  private final CareStages flows;
  private final List<BackwardCareStage> careInReverse = new ArrayList<>();
  private final Map<Integer, BackwardCareStage> positives = new ConcurrentHashMap<>();
  private final Map<Contact, double[][]> infections = new ConcurrentHashMap<>();

  /** For each number of people, how many observations leave room for that many. */
  private final int[] slotsWithRoom;

  private final int[] withOneMoreI;
  private final int[] afterStaying;
  private final int[] afterRecovering;

  /**
   * Values by observation and cell: a table for each number of people waiting, and working pairs.
   */
  private final ScratchPool<double[][][]> ladders = new ScratchPool<>(this::newLadder);

  private final ScratchPool<double[][][]> pairs =
      new ScratchPool<>(() -> new double[][][] {newTable(0), newTable(0)});

  public BackwardStep(StateSpace space) {
    this.space = space;
    dynamics = space.dynamics();
    cells = space.cells();
    flows = new CareStages(dynamics);
    flows
        .inOrder()
        .forEach(
            flow -> careInReverse.add(0, new BackwardCareStage(space, flow, space.observations())));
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
    double[][] means = new double[policies.size()][space.size()];
    return ladders.lend(
        byWaiting -> {
          letAsymptomaticWait(values, byWaiting, monitor);
          Parallel.forEach(
              byWaiting.length, a -> pullSlice(byWaiting, a, policies, step, means, monitor));
          return means;
        });
  }

  /** Finds the values when 0, 1, … asymptomatic people have yet to take their turn. */
  private void letAsymptomaticWait(double[] values, double[][][] byWaiting, Monitor monitor) {
    for (int slot = 0; slot < space.observations(); slot++) {
      System.arraycopy(
          values,
          space.firstState(slot),
          byWaiting[0][slot],
          Cells.FIRST,
          length(slot, 0) - Cells.FIRST);
    }
    PaperShape.Asymptomatic person = PaperShape.asymptomatic(dynamics);
    double sickens = person.sickens();
    double stays = person.stays();
    double recovers = person.recovers();
    for (int waiting = 1; waiting < byWaiting.length; waiting++) {
      monitor.checkCancelled();
      for (int slot = 0; slot < slotsWithRoom[waiting]; slot++) {
        double[] same = byWaiting[waiting - 1][slot];
        double[] sicker = byWaiting[waiting - 1][withOneMoreI[slot]];
        double[] before = byWaiting[waiting][slot];
        for (int cell = Cells.FIRST; cell < before.length; cell++) {
          before[cell] =
              sickens * sicker[cell]
                  + stays * same[afterStaying[cell]]
                  + recovers * same[afterRecovering[cell]];
        }
      }
    }
  }

  /** Fills in the means of the states with this A, in one pass for each number of tests. */
  private void pullSlice(
      double[][][] byWaiting,
      int a,
      List<Policy> policies,
      int step,
      double[][] means,
      Monitor monitor) {
    int[][] tests = new int[policies.size()][slotsWithRoom[a]];
    BitSet used = new BitSet();
    for (int p = 0; p < tests.length; p++) {
      Policy policy = policies.get(p);
      int different = policy.tests().readsState(step) ? slotsWithRoom[a] : 1;
      for (int slot = 0; slot < different; slot++) {
        tests[p][slot] =
            CareKey.tests(policy, step, dynamics.population(), a, space.keys().key(slot));
        used.set(tests[p][slot]);
      }
      Arrays.fill(tests[p], different, slotsWithRoom[a], tests[p][0]);
    }
    used.stream()
        .forEach(
            t ->
                pairs.lend(
                    pair -> {
                      double[][] afterInfections =
                          beforeCare(beforeTests(byWaiting, a, t, pair), a, pair, monitor);
                      for (int p = 0; p < tests.length; p++) {
                        int[] ordered = tests[p];
                        pullInfections(
                            afterInfections,
                            a,
                            policies.get(p).meetings(),
                            step,
                            slot -> ordered[slot] == t,
                            means[p]);
                      }
                      return means;
                    }));
  }

  private double[][] beforeTests(double[][][] byWaiting, int a, int tests, double[][][] pair) {
    if (tests == 0) {
      return byWaiting[a];
    }
    double[][] weights =
        TestDraw.positivesByCell(
            cells, IntStream.range(0, length(0, a)).toArray(), a, tests, dynamics.sensitivity());
    double[][] before = pair[0];
    double[] pulled = pair[1][0];
    for (int found = 0; found < weights.length; found++) {
      BackwardCareStage flow =
          positives.computeIfAbsent(
              found, k -> new BackwardCareStage(space, flows.positives(k), slotsWithRoom[k]));
      for (int slot = 0; slot < slotsWithRoom[a]; slot++) {
        int length = length(slot, a);
        if (found == 0) {
          Arrays.fill(before[slot], 0, length, 0);
        }
        flow.pull(byWaiting[a - found], slot, length, pulled);
        Vectors.addProducts(before[slot], weights[found], pulled, length);
      }
    }
    return before;
  }

  private double[][] beforeCare(double[][] afterCare, int a, double[][][] pair, Monitor monitor) {
    double[][] after = afterCare;
    for (BackwardCareStage flow : careInReverse) {
      monitor.checkCancelled();
      double[][] before = after == pair[0] ? pair[1] : pair[0];
      for (int slot = 0; slot < slotsWithRoom[a]; slot++) {
        flow.pull(after, slot, length(slot, a), before[slot]);
      }
      after = before;
    }
    return after;
  }

  private void pullInfections(
      double[][] after, int a, Rule meetings, int step, IntPredicate wanted, double[] means) {
    Contact contact = new Contact(a, -1, 0);
    double[][] rows = {};
    for (int slot = 0; slot < slotsWithRoom[a]; slot++) {
      if (wanted.test(slot)) {
        double met =
            CareKey.command(meetings, step, dynamics.population(), a, space.keys().key(slot));
        if (space.room(slot) != contact.pool() || met != contact.meetings()) {
          contact = new Contact(a, space.room(slot), met);
          rows = infections(contact);
        }
        averageInfections(
            after[slot], length(slot, a), rows, a, means, space.firstState(slot) - Cells.FIRST);
      }
    }
  }

  private void averageInfections(
      double[] after, int length, double[][] rows, int a, double[] means, int offset) {
    int cell = Cells.FIRST;
    while (cell < length) {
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
      double chance = contact.chance(dynamics);
      rows = new double[contact.mostS() + 1][];
      Arrays.setAll(rows, s -> Chances.binomial(s, chance, 1 - chance));
      if (infections.size() < MOST_CACHED) {
        infections.put(contact, rows);
      }
    }
    return rows;
  }

  private double[][][] newLadder() {
    return IntStream.rangeClosed(0, dynamics.population())
        .mapToObj(this::newTable)
        .toArray(double[][][]::new);
  }

  private double[][] newTable(int apart) {
    return IntStream.range(0, slotsWithRoom[apart])
        .mapToObj(slot -> new double[length(slot, apart)])
        .toArray(double[][]::new);
  }

  /** How many cells the observation has when this many people are held apart. */
  private int length(int slot, int apart) {
    return cells.end(space.room(slot) - apart);
  }
}
