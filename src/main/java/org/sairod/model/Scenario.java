package org.sairod.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sairod.text.Numbers;

/**
 * Everything that one solve needs, and how to speak of it. A scenario that exists is valid.
 *
 * @param risk the event whose chance is the risk
 * @param steps the length of the curves
 * @param stepName what one step is called on axes, such as "day"
 * @param standsFor the larger population that the group represents, if it is a quantised one
 */
public record Scenario(
    String name,
    String notes,
    int population,
    int beds,
    List<Start> initial,
    Probabilities probabilities,
    Rule meetings,
    Rule tests,
    Risk risk,
    int steps,
    String stepName,
    OptionalInt standsFor) {

  public static final int MAX_POPULATION = 100_000_000;

  private static final Pattern STEP = Pattern.compile("\\b([Ss])tep(s?)\\b");

  /** Lets three starts of 0.333333333333 each pass. */
  private static final double MIXTURE_SLACK = 1e-9;

  public Scenario {
    initial = List.copyOf(initial);
    List<Fault> faults = new ArrayList<>();
    Parameter.POPULATION.check(population).ifPresent(faults::add);
    Parameter.BEDS.check(beds).ifPresent(faults::add);
    checkStarts(initial, population, beds, faults);
    meetings.faults(Parameter.MEETINGS.range()).forEach(f -> faults.add(f.under("meetings")));
    tests.faults(Parameter.TESTS.range()).forEach(f -> faults.add(f.under("tests")));
    faults.addAll(risk.faults());
    Parameter.STEPS.check(steps).ifPresent(faults::add);
    if (stepName.isBlank()) {
      faults.add(new Fault("stepName", "it is empty", "Give a word such as \"day\""));
    }
    if (standsFor.isPresent()) {
      Range.counts(population, MAX_POPULATION)
          .check("standsFor", standsFor.getAsInt())
          .ifPresent(faults::add);
    }
    BadInputException.throwIfAny(faults);
  }

  /** Starts from the paper's N=20, C=5, M=5, A₀=5, and the defaults of the file format. */
  public static ScenarioBuilder builder() {
    return new ScenarioBuilder();
  }

  public ScenarioBuilder toBuilder() {
    return new ScenarioBuilder(this);
  }

  /** Changes one number. Meetings and tests become constant. */
  public Scenario with(Parameter parameter, double value) {
    return toBuilder().set(parameter, value).build();
  }

  /** The same inputs without the words around them, equal whenever the outcome must be. */
  public Scenario unlabelled() {
    return toBuilder()
        .name("")
        .notes("")
        .stepName("step")
        .standsFor(OptionalInt.empty())
        .risk(risk instanceof Risk.AtLeast ? new Risk.AtLeast(risk.of(), membersAtRisk()) : risk)
        .build();
  }

  /** The least number of members, dead or newly infected, that counts toward the risk. */
  public int membersAtRisk() {
    return risk.members(population, people());
  }

  /** The risk's threshold in people. */
  public int peopleAtRisk() {
    return risk instanceof Risk.AtLeast fixed
        ? fixed.count()
        : (int) Math.round(membersAtRisk() * peoplePerMember());
  }

  /**
   * The states in which a run from {@code start} has come to the risk, as a question names them.
   */
  public String riskCondition(State start) {
    return risk.of() == Risk.Harm.DEATHS
        ? "d>=" + membersAtRisk()
        : "s+" + membersAtRisk() + "<=" + start.s();
  }

  /** Whether a state alone tells. New infections do not show in it, if the starts differ in S. */
  public boolean riskShowsInState() {
    return startingStates().keySet().stream().map(this::riskCondition).distinct().count() == 1;
  }

  /**
   * The states in which the risk has come true.
   *
   * @throws BadInputException unless {@link #riskShowsInState}
   */
  public Predicate<State> atRisk() {
    int threshold = membersAtRisk();
    if (risk.of() == Risk.Harm.DEATHS) {
      return state -> state.d() >= threshold;
    }
    if (!riskShowsInState()) {
      throw new BadInputException(
          "risk",
          "the starts differ in how many are susceptible, so a state does not tell how many"
              + " infections are new",
          "Keep one start, or take the risk of deaths, or ask a question such as P=? [ F S<=5 ]");
    }
    int atFirst = startingStates().keySet().iterator().next().s();
    return state -> atFirst - state.s() >= threshold;
  }

  /** The compartments and flows that it uses. */
  public Model model() {
    return Sairod.MODEL.partFor(tests.max() > 0, initial.stream().map(Start::counts).toList());
  }

  public Dynamics dynamics() {
    return Dynamics.of(model(), population, beds, probabilities);
  }

  public Policy policy() {
    return new Policy(meetings, tests);
  }

  /** The possible states at step 0 with their chances, in the compartments of {@link #dynamics}. */
  public Map<State, Double> startingStates() {
    return startingStates(model());
  }

  /** The possible states at step 0 with their chances, which add up to 1. */
  public Map<State, Double> startingStates(Model model) {
    double total = initial.stream().mapToDouble(Start::probability).sum();
    Map<State, Double> states = new LinkedHashMap<>();
    for (Start start : initial) {
      State state = start.state(population);
      if (start.probability() > 0) {
        states.merge(model.counted(state), start.probability() / total, Double::sum);
      }
    }
    return states;
  }

  /** How many people the group is, or stands for. */
  public int people() {
    return standsFor.orElse(population);
  }

  /** How many people each member of the group represents. */
  public double peoplePerMember() {
    return (double) people() / population;
  }

  /** The program's own text, with "step" and "steps" turned into what the scenario calls them. */
  public String inOwnWords(String text) {
    String word = stepName.strip();
    if (word.equals("step")) {
      return text;
    }
    return STEP.matcher(text)
        .replaceAll(
            found -> {
              String own = found.group(2).isEmpty() || word.endsWith("s") ? word : word + "s";
              return Matcher.quoteReplacement(found.group(1).equals("S") ? titled(own) : own);
            });
  }

  private static String titled(String word) {
    return Character.toString(Character.toTitleCase(word.codePointAt(0)))
        + word.substring(word.offsetByCodePoints(0, 1));
  }

  private static void checkStarts(
      List<Start> initial, int population, int beds, List<Fault> faults) {
    if (initial.isEmpty()) {
      faults.add(new Fault("initial", "there is no starting state", "Add one, such as {\"A\": 1}"));
      return;
    }
    int faultsBefore = faults.size();
    for (int index = 0; index < initial.size(); index++) {
      checkStart("initial[" + index + "]", initial.get(index), population, beds, faults);
    }
    double total = initial.stream().mapToDouble(Start::probability).sum();
    if (faults.size() == faultsBefore && Math.abs(total - 1) > MIXTURE_SLACK) {
      faults.add(
          new Fault(
              "initial",
              "the probabilities of the starting states add up to " + Numbers.plain(total),
              "Make them add up to 1"));
    }
  }

  private static void checkStart(
      String at, Start start, int population, int beds, List<Fault> faults) {
    State state = start.state(population);
    for (Compartment compartment : Sairod.MODEL.compartments()) {
      if (compartment != Sairod.S) {
        Range.counts(0, MAX_POPULATION)
            .check(at + "." + compartment.symbol(), state.count(compartment))
            .ifPresent(faults::add);
      }
    }
    Range.PROBABILITY.check(at + ".probability", start.probability()).ifPresent(faults::add);
    if (population > 0 && start.placed() > population) {
      faults.add(
          new Fault(
              at,
              "it counts "
                  + Numbers.count(start.placed())
                  + " people, but the population is "
                  + Numbers.count(population),
              "Lower its counts, or raise the population"));
    }
    if (beds >= 0 && start.count(Sairod.O) > beds) {
      faults.add(
          new Fault(
              at + ".O",
              start.count(Sairod.O) + " in hospital is more than beds, " + beds,
              "Lower O, or add beds"));
    }
  }
}
