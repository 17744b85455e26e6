package org.sairod.engine.simulation;

import org.sairod.model.ConstantRule;
import org.sairod.model.Counts;
import org.sairod.model.MutableCounts;
import org.sairod.model.Network;
import org.sairod.model.Policy;
import org.sairod.model.State;
import org.sairod.model.Trait;

/** One group in a {@link SimulatedRun}. It moves in place, for one thread. */
final class GroupRun {
  final Network.Node node;
  final MutableCounts now;
  final StepSampler sampler;
  private final Rules first;
  private final boolean measures;
  private final int unforcedFrom;
  private final boolean constant;
  private Rules rules;

  /** The counts that its rules read. */
  private final Counts read;

  /** What they command in the present state. */
  private double meetings;

  private double tests;

  /** Whether the counts changed in the last move, or were set since. */
  private boolean moved;

  private boolean infected;
  private boolean canLeave;

  GroupRun(Network.Node node, StepSampler sampler, MutableCounts now, Counts all) {
    this.node = node;
    this.sampler = sampler;
    this.now = now;
    read = node.readsOwn() ? now : all;
    first = new Rules(node.scenario().policy());
    rules = first;
    measures = first.policy.hasMeasures();
    unforcedFrom = node.dynamics().forcing().end();
    constant =
        first.policy.meetings() instanceof ConstantRule
            && first.policy.tests() instanceof ConstantRule;
  }

  boolean hasMeasures() {
    return measures;
  }

  Policy policy() {
    return rules.policy;
  }

  double meetings() {
    return meetings;
  }

  double tests() {
    return tests;
  }

  boolean hasMoved() {
    return moved;
  }

  /** Takes a state, and forgets all that the rules have read. */
  void setTo(State state) {
    now.setTo(state);
    rules = first;
    touch();
  }

  /** Notes that the counts were changed from outside. */
  void touch() {
    moved = true;
    canLeave = node.dynamics().canLeave(now);
    infected = canLeave || now.count(Trait.INFECTED) > 0;
  }

  /** Lets the rules read the present state, and give their commands. */
  void readState(int step) {
    if (step == 0 || !constant) {
      rules = rules.after(read);
      command(step);
    }
  }

  void remember(Policy policy, int step) {
    rules = first.in(policy);
    command(step);
  }

  /** Whether reading the present state again would leave the rules' memory as it is. */
  boolean isMemorySteady() {
    return rules.after(read).equals(rules);
  }

  /** Whether nothing can happen in the move from this step. */
  boolean isAtRest(double exposure, int step) {
    return !infected && exposure == 0 && step >= unforcedFrom;
  }

  /** Lets such a move pass, with no draw. */
  void rest() {
    moved = false;
    sampler.rest();
  }

  void advance(double exposure, int step, StepRandom random) {
    moved = infected && sampler.progress(now, tests, random);
    if (sampler.expose(now, exposure, meetings, step, random) || moved) {
      touch();
    }
  }

  boolean canLeave() {
    return canLeave;
  }

  boolean canBeReached(double exposure, int step) {
    return node.dynamics().canBeReached(now, read, exposure, rules.policy, step);
  }

  private void command(int step) {
    meetings = rules.policy.meetings().valueAt(step, read);
    tests = rules.policy.tests().valueAt(step, read);
  }
}
