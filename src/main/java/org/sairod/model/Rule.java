package org.sairod.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** How a command, meetings or tests, is chosen at each step. */
public sealed interface Rule permits ConstantRule, AdaptiveRule, ScheduleRule, TableRule {

  /** The command for the move from {@code step} to the next, given the counts at {@code step}. */
  double valueAt(int step, int population, int a, int i, int o, int d, int q);

  default double valueAt(int step, Counts state) {
    return valueAt(step, state.population(), state.a(), state.i(), state.o(), state.d(), state.q());
  }

  /** No value is lower. */
  double min();

  /** No value is higher. */
  double max();

  /** The first step from which the rule no longer depends on the step. */
  int stationaryFrom();

  /** Whether the value at {@code step} may depend on the counts. */
  default boolean readsState(int step) {
    return false;
  }

  /** Whether the rule reads A, which nobody can observe. */
  default boolean readsAsymptomatic() {
    return false;
  }

  /** The same kind of rule, with each of its values changed. */
  Rule mapValues(DoubleUnaryOperator change);

  /** What is wrong with the rule, when its values must lie in {@code values}. */
  List<Fault> faults(Range values);

  /** A short phrase, such as "5, then 1 from step 2". */
  String describe();
}
