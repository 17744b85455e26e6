package org.sairod.model;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A model with its numbers: the law of one step apart from the commands, as every engine uses it.
 */
public final class Dynamics {
  private final Model model;
  private final int population;
  private final int beds;
  private final Map<Parameter, Double> chances = new EnumMap<>(Parameter.class);
  private final Map<Compartment, Exits> byCompartment = new LinkedHashMap<>();
  private final List<Exits> exits;
  private final Flow infection;
  private final @Nullable Flow admission;
  private final @Nullable Flow detection;
  private final double perMeeting;
  private final double sensitivity;
  private final double asksForBed;
  private final Compartment[] sources;

  /** For each of the sources, the chance of leaving while a bed is free, and while none is. */
  private final double[] leavesWithBed;

  private final double[] leavesWithoutBed;

  /** The model needs an infection. The exits' chances must add up to at most 1. */
  public Dynamics(Model model, int population, int beds, ToDoubleFunction<Parameter> chance) {
    this.model = model;
    this.population = population;
    this.beds = beds;
    model.flows().forEach(flow -> chances.put(flow.chance(), chance.applyAsDouble(flow.chance())));
    model.compartments().forEach(from -> byCompartment.put(from, exitsOf(from)));
    exits = byCompartment.values().stream().filter(each -> !each.ways().isEmpty()).toList();
    infection = model.only(Flow.Kind.INFECTION).orElseThrow();
    admission = model.only(Flow.Kind.ADMISSION).orElse(null);
    detection = model.only(Flow.Kind.DETECTION).orElse(null);
    perMeeting = chance(infection.chance());
    sensitivity = detection == null ? 0 : chance(detection.chance());
    asksForBed = admission == null ? 0 : chance(admission.chance());
    sources = exits.stream().map(Exits::from).toArray(Compartment[]::new);
    leavesWithBed = exits.stream().mapToDouble(each -> each.leaves(true)).toArray();
    leavesWithoutBed = exits.stream().mapToDouble(each -> each.leaves(false)).toArray();
  }

  public static Dynamics of(Model model, int population, int beds, Probabilities probabilities) {
    return new Dynamics(model, population, beds, probabilities::get);
  }

  /** The chance of one outcome given that it or one of the others happens; 0 if none can. */
  public static double share(double outcome, double others) {
    return outcome == 0 ? 0 : outcome / (outcome + others);
  }

  public Model model() {
    return model;
  }

  public int population() {
    return population;
  }

  public int beds() {
    return beds;
  }

  /** 0 for a chance that no flow in use has. */
  public double chance(Parameter parameter) {
    return chances.getOrDefault(parameter, 0.0);
  }

  /** The chance that a tested person who can be found is positive. */
  public double sensitivity() {
    return sensitivity;
  }

  /** Those of each compartment that has any. */
  public List<Exits> exits() {
    return exits;
  }

  public Exits exits(Compartment from) {
    return Objects.requireNonNull(byCompartment.get(from));
  }

  private Exits exitsOf(Compartment from) {
    List<Flow> flows = model.exits(from);
    double leaves = 0;
    for (Parameter exit : flows.stream().map(Flow::chance).sorted().toList()) {
      leaves += chance(exit);
    }
    return new Exits(
        from,
        flows.stream().map(flow -> new Exits.Way(flow, chance(flow.chance()))).toList(),
        Probabilities.restAfter(leaves));
  }

  public Flow infection() {
    return infection;
  }

  public int freeBeds(Counts state) {
    return admission == null ? 0 : beds - state.count(admission.to());
  }

  /** How many a test could find. */
  public int findable(Counts state) {
    return detection == null ? 0 : state.count(detection.from());
  }

  /** The chances of 0, 1, … positives. */
  public double[] positives(Counts state, int tests) {
    return Chances.positives(state.count(Trait.TESTED), findable(state), tests, sensitivity);
  }

  /** The chance g = 1 − (1 − ωA / mixing)^M that one susceptible person is infected in a step. */
  public double infectionChance(int infectious, int mixing, double meetings) {
    if (infectious == 0 || meetings == 0) {
      return 0;
    }
    return -Math.expm1(meetings * Math.log1p(-perMeeting * infectious / mixing));
  }

  public double infectionChance(Counts state, double meetings) {
    return infectionChance(state.count(Trait.INFECTIOUS), state.count(Trait.MIXES), meetings);
  }

  /**
   * Whether nobody can ever move again, at {@code step} or later. Before the policy is stationary
   * the answer errs toward no.
   */
  public boolean isFinal(Counts state, Policy policy, int step) {
    double[] leaves = leaves(state);
    for (int k = 0; k < leaves.length; k++) {
      if (leaves[k] > 0 && state.count(sources[k]) > 0) {
        return false;
      }
    }
    boolean infects =
        state.count(Trait.INFECTIOUS) > 0
            && state.count(infection.from()) > 0
            && perMeeting > 0
            && canBePositive(policy.meetings(), step, state);
    return !infects
        && !(sensitivity > 0 && findable(state) > 0 && canBePositive(policy.tests(), step, state));
  }

  /** The chance that the state changes in one step, accurate however small it is. */
  public double chanceOfAnyMove(Counts state, double meetings, int tests) {
    double logOfNoMove =
        logOfNone(state.count(infection.from()), infectionChance(state, meetings))
            + logOfNone(1, Arrays.stream(positives(state, tests)).skip(1).sum());
    double[] leaves = leaves(state);
    for (int k = 0; k < leaves.length; k++) {
      logOfNoMove += logOfNone(state.count(sources[k]), leaves[k]);
    }
    return -Math.expm1(logOfNoMove);
  }

  /** The expected requests for a bed that are refused in one step. */
  public double refusals(Counts state) {
    return admission == null
        ? 0
        : refusals(state.count(admission.from()), state.count(admission.to()));
  }

  public double refusals(int ill, int inBeds) {
    int free = beds - inBeds;

    if (free == 0 || ill <= free) {
      return free == 0 ? ill * asksForBed : 0;
    }
    double[] asking = Chances.binomial(ill, asksForBed, 1 - asksForBed);
    double refused = 0;
    for (int count = free + 1; count <= ill; count++) {
      refused += (count - free) * asking[count];
    }
    return refused;
  }

  private double[] leaves(Counts state) {
    return freeBeds(state) > 0 ? leavesWithBed : leavesWithoutBed;
  }

  private static double logOfNone(int people, double chance) {
    return people == 0 ? 0 : people * Math.log1p(-Math.min(1, chance));
  }

  private static boolean canBePositive(Rule rule, int step, Counts state) {
    return (step >= rule.stationaryFrom() ? rule.valueAt(step, state) : rule.max()) > 0;
  }
}
