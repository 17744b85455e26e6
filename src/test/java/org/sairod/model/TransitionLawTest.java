package org.sairod.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sairod.model.Compartment.A;
import static org.sairod.model.Compartment.D;
import static org.sairod.model.Compartment.I;
import static org.sairod.model.Compartment.O;
import static org.sairod.model.Compartment.Q;
import static org.sairod.model.Compartment.R;
import static org.sairod.model.Compartment.RA;
import static org.sairod.model.Compartment.S;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TransitionLawTest {

  @Property(tries = 200, seed = "1")
  void aRowEqualsThePersonByPersonEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    Probabilities probabilities = RandomScenarios.of(seed, 5).probabilities();
    List<Compartment> people = new ArrayList<>();
    for (int person = 0; person < 5; person++) {
      people.add(List.of(S, S, A, A, A, I, I, R, O, D, Q, RA).get(random.nextInt(12)));
    }
    State from = count(people);
    int beds = from.o() + random.nextInt(3);
    int meetings = random.nextInt(4);
    int tests = random.nextInt(6);
    Dynamics dynamics = new Dynamics(people.size(), beds, probabilities, true);

    Map<State, Double> row = new TransitionLaw(dynamics).row(from, meetings, tests);

    Map<State, Double> expected = new Enumeration(people, probabilities, beds, meetings).row(tests);
    assertThat(row.keySet()).isEqualTo(expected.keySet());
    expected.forEach(
        (state, chance) -> assertThat(row.get(state)).isCloseTo(chance, within(1e-13)));
    assertThat(dynamics.chanceOfAnyMove(from, meetings, tests))
        .isCloseTo(1 - expected.getOrDefault(from, 0.0), within(1e-13));
    assertThat(row.keySet()).allMatch(next -> next.equals(from) || next.depth() > from.depth());
  }

  @Test
  void withThePapersExitsNobodyStaysSymptomaticWhileThereIsABed() {
    Dynamics dynamics = new Dynamics(1, 1, Probabilities.PAPER, false);
    assertThat(new TransitionLaw(dynamics).row(new State(0, 0, 1, 0, 0, 0, 0, 0), 5, 0).keySet())
        .hasSize(3)
        .allMatch(next -> next.i() == 0);
  }

  private static State count(List<Compartment> people) {
    int[] n =
        List.of(S, A, I, R, O, D, Q, RA).stream()
            .mapToInt(c -> Collections.frequency(people, c))
            .toArray();
    return new State(n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7]);
  }

  /** Tries every set of tested people and every fate of every person, with no combinatorics. */
  private record Enumeration(List<Compartment> people, Probabilities p, int beds, int meetings) {
    private record Fate(Compartment next, double chance) {}

    Map<State, Double> row(int tests) {
      int pool =
          IntStream.range(0, people.size())
              .filter(k -> List.of(S, A, RA).contains(people.get(k)))
              .map(k -> 1 << k)
              .sum();
      int drawn = Math.min(tests, Integer.bitCount(pool));
      int[] draws =
          IntStream.range(0, 1 << people.size())
              .filter(set -> (set & ~pool) == 0 && Integer.bitCount(set) == drawn)
              .toArray();
      Map<State, Double> row = new HashMap<>();
      for (int tested : draws) {
        decide(new ArrayList<>(), tested, beds - count(people).o(), 1.0 / draws.length, row);
      }
      return row;
    }

    private void decide(
        List<Compartment> done, int tested, int free, double chance, Map<State, Double> row) {
      if (done.size() == people.size()) {
        row.merge(count(done), chance, Double::sum);
        return;
      }
      Compartment now = people.get(done.size());
      for (Fate fate : fates(now, (tested >> done.size() & 1) == 1, free > 0)) {
        if (fate.chance() > 1e-14) {
          done.add(fate.next());
          decide(
              done,
              tested,
              now == I && fate.next() == O ? free - 1 : free,
              chance * fate.chance(),
              row);
          done.remove(done.size() - 1);
        }
      }
    }

    private List<Fate> fates(Compartment now, boolean tested, boolean bedFree) {
      State all = count(people);
      double found = tested ? p.get(Parameter.GAMMA) : 0;
      List<Fate> fates =
          new ArrayList<>(
              switch (now) {
                case S ->
                    List.of(
                        new Fate(
                            A,
                            1
                                - Math.pow(
                                    1 - p.get(Parameter.OMEGA) * all.a() / all.mixing(),
                                    meetings)));
                case A ->
                    List.of(
                        new Fate(I, p.get(Parameter.DELTA)),
                        new Fate(Q, found * (1 - p.get(Parameter.DELTA))),
                        new Fate(RA, (1 - found) * p.get(Parameter.BETA)));
                case I ->
                    List.of(
                        new Fate(R, p.get(Parameter.MU)),
                        new Fate(D, p.get(Parameter.ALPHA)),
                        new Fate(O, bedFree ? p.get(Parameter.PSI) : 0));
                case O ->
                    List.of(new Fate(D, p.get(Parameter.SIGMA)), new Fate(R, p.get(Parameter.XI)));
                case Q ->
                    List.of(
                        new Fate(I, p.get(Parameter.IOTA)), new Fate(R, p.get(Parameter.UPSILON)));
                default -> List.<Fate>of();
              });
      fates.add(new Fate(now, 1 - fates.stream().mapToDouble(Fate::chance).sum()));
      return fates;
    }
  }
}
