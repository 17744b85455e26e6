package org.sairod.analysis.chain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.sairod.analysis.PolicyGoal.Span;
import org.sairod.engine.Monitor;
import org.sairod.model.BadInputException;
import org.sairod.model.Flow;
import org.sairod.model.Sairod;
import org.sairod.model.Scenario;
import org.sairod.model.State;
import org.sairod.text.Numbers;

/**
 * A scenario's reachable states, numbered and counted, whose transitions are made on demand. Under
 * a rule that depends on the step, a node is a state together with the step, which stops counting
 * once the rule no longer reads it. With several starts, node 0 is a draw among them. For one
 * thread.
 */
public final class ExplicitChain {
  private static final Flow INFECTION = Sairod.MODEL.only(Flow.Kind.INFECTION).orElseThrow();

  public static final int MAX_STATES = 1_000_000;
  public static final long MAX_TRANSITIONS = 100_000_000;

  /** A state at a step. The draw among the starts is at step −1, with the first start's counts. */
  public record Node(State state, int step) {
    public boolean isDraw() {
      return step < 0;
    }
  }

  /** Hears the transitions out of one node under one choice. */
  @FunctionalInterface
  public interface Transitions {
    void to(int node, double chance);
  }

  private final Scenario scenario;
  private final Optional<Span> meetings;
  private final Rows rows;
  private final int lastStep;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> numbers = new HashMap<>();
  private long transitions;

  private ExplicitChain(Scenario scenario, Optional<Span> meetings) {
    this.scenario = scenario;
    this.meetings = meetings;
    rows = new Rows(scenario);
    lastStep =
        meetings.isPresent()
            ? scenario.tests().stationaryFrom()
            : scenario.policy().stationaryFrom();
  }

  /**
   * Finds the reachable states and counts their transitions.
   *
   * @param meetings the values of M to choose among, or empty for the scenario's own rule
   * @throws BadInputException if there are too many of either
   */
  public static ExplicitChain of(Scenario scenario, Optional<Span> meetings, Monitor monitor) {
    ExplicitChain chain = new ExplicitChain(scenario, meetings);
    chain.explore(monitor);
    return chain;
  }

  public Scenario scenario() {
    return scenario;
  }

  /** The values of M to choose among, which make it an MDP. */
  public Optional<Span> meetings() {
    return meetings;
  }

  /** By number. Node 0 is where every run begins. */
  public List<Node> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  public boolean beginsWithDraw() {
    return nodes.get(0).isDraw();
  }

  /** Whether the counts alone fail to tell the nodes apart. */
  public boolean needsStep() {
    return lastStep > 0 || beginsWithDraw();
  }

  public long transitions() {
    return transitions;
  }

  /** The number of choices in all. */
  public long choices() {
    return nodes.stream().mapToLong(this::choices).sum();
  }

  /** The number of choices in one node; choice k is the lowest M plus k. */
  public int choices(Node node) {
    return node.isDraw() ? 1 : meetings.map(span -> span.to() - span.from() + 1).orElse(1);
  }

  public void forEachTransition(Node from, int choice, Transitions visitor) {
    if (from.isDraw()) {
      scenario.startingStates().forEach((start, chance) -> visitor.to(number(start, 0), chance));
      return;
    }
    int step = stepAfter(from);
    rows.forEach(
        from.state(),
        meetingsIn(from, choice),
        testsIn(from),
        (next, chance) -> visitor.to(number(next, step), chance));
  }

  private int number(State state, int step) {
    return Objects.requireNonNull(numbers.get(new Node(state, step)));
  }

  private void explore(Monitor monitor) {
    List<State> starts = List.copyOf(scenario.startingStates().keySet());
    if (starts.size() > 1) {
      nodes.add(new Node(starts.get(0), -1));
      transitions = starts.size();
    }
    starts.forEach(start -> add(new Node(start, 0), monitor));
    Set<Node> spread = new HashSet<>();
    for (int next = beginsWithDraw() ? 1 : 0; next < nodes.size(); next++) {
      monitor.checkCancelled();
      monitor.progress((double) next / nodes.size());
      newSuccessors(nodes.get(next), spread).forEach(node -> add(node, monitor));
    }
  }

  /**
   * A row is each outcome without infections, followed by every number of them.
   *
   * @param spread the nodes that have been followed by every number of infections already
   */
  private Set<Node> newSuccessors(Node from, Set<Node> spread) {
    int step = stepAfter(from);
    // The highest M reaches whatever a lower one does.
    boolean infects = rows.infects(from.state(), meetingsIn(from, choices(from) - 1));
    Set<Node> found = new LinkedHashSet<>();
    rows.forEach(
        from.state(),
        0,
        testsIn(from),
        (x, chance) -> {
          for (int k = 0; k <= (infects ? x.s() : 0); k++) {
            State state = x.moved(INFECTION, k);
            Node node = new Node(state, step);
            if (infects && !spread.add(node)) {
              return;
            }
            if (!numbers.containsKey(node) && found.add(node)) {
              requireWithinLimits(nodes.size() + found.size());
            }
          }
        });
    return found;
  }

  /** Counts a node's transitions as soon as it is found, so that a refusal comes early. */
  private void add(Node node, Monitor monitor) {
    monitor.checkCancelled();
    numbers.put(node, nodes.size());
    nodes.add(node);
    int last = choices(node) - 1;
    if (!rows.canList(node.state(), meetingsIn(node, last), testsIn(node))) {
      throw tooLarge("has states with too many people on the move to list their transitions");
    }
    transitions += rows.size(node.state(), meetingsIn(node, 0), testsIn(node));
    if (last > 0) {
      transitions += last * rows.size(node.state(), meetingsIn(node, last), testsIn(node));
    }
    requireWithinLimits(nodes.size());
  }

  private void requireWithinLimits(int states) {
    if (states > MAX_STATES) {
      throw tooLarge("has too many states");
    }
    if (transitions > MAX_TRANSITIONS) {
      throw tooLarge("has too many transitions");
    }
  }

  private BadInputException tooLarge(String why) {
    return new BadInputException(
        "population",
        "the chain of "
            + Numbers.count(scenario.population())
            + " people "
            + why
            + "; an export is limited to "
            + Numbers.count(MAX_STATES)
            + " states and "
            + Numbers.count(MAX_TRANSITIONS)
            + " transitions",
        "Use a smaller group (about 20 people, or 12 with tests)"
            + (meetings.isPresent() ? ", or fewer values of M" : "")
            + (lastStep > 0 ? ", or a rule that stops changing sooner" : ""));
  }

  private int stepAfter(Node node) {
    return Math.min(lastStep, node.step() + 1);
  }

  private double meetingsIn(Node node, int choice) {
    return meetings.isPresent()
        ? meetings.get().from() + choice
        : scenario.meetings().valueAt(node.step(), node.state());
  }

  private int testsIn(Node node) {
    return (int) scenario.tests().valueAt(node.step(), node.state());
  }
}
