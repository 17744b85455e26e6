package org.sairod.model;

import java.util.function.ToIntFunction;

/**
 * One possible starting state and its chance.
 *
 * @param counts everybody but the susceptible, who are the rest of the population
 */
public record Start(State counts, double probability) {
  public Start {
    counts = counts.with(Sairod.MODEL.unplaced(), 0);
  }

  public static Start of(ToIntFunction<Compartment> count, double probability) {
    return new Start(Sairod.MODEL.state(count), probability);
  }

  public static Start asymptomatic(int a, double probability) {
    return of(each -> each == Sairod.A ? a : 0, probability);
  }

  public int count(Compartment compartment) {
    return counts.count(compartment);
  }

  public Start with(Compartment compartment, int count) {
    return new Start(counts.with(compartment, count), probability);
  }

  /** The people who are not susceptible. */
  public long placed() {
    return Sairod.MODEL.compartments().stream().mapToLong(this::count).sum();
  }

  public State state(int population) {
    return counts.with(Sairod.MODEL.unplaced(), (int) (population - placed()));
  }

  /** With no more in hospital than there are beds. The others are symptomatic at home. */
  public Start withBeds(int beds) {
    Flow admission = Sairod.MODEL.only(Flow.Kind.ADMISSION).orElseThrow();
    return new Start(
        counts.moved(admission, Math.min(0, beds - count(admission.to()))), probability);
  }

  /** Cut down to the population. The infected are the last to go. */
  public Start within(int population) {
    Start kept = this;
    int unplaced = population;
    for (Compartment each : Sairod.MODEL.placed()) {
      kept = kept.with(each, Math.min(unplaced, count(each)));
      unplaced -= kept.count(each);
    }
    return kept;
  }
}
