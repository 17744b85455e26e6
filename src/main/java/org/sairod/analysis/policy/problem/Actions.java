package org.sairod.analysis.policy.problem;

import java.util.List;
import java.util.stream.IntStream;
import org.sairod.analysis.PolicyGoal;

/**
 * The actions that a policy may take, numbered. Action 0 is the free one: the most meetings and the
 * fewest tests. Costs are counted from it.
 */
public record Actions(PolicyGoal goal) {
  public static final int FREE = 0;

  /** A simple rule picks from at most this many numbers of meetings. */
  private static final int SIMPLE_LEVELS = 6;

  public int size() {
    return meetingChoices() * testChoices();
  }

  public int meetingChoices() {
    return goal.meetings().to() - goal.meetings().from() + 1;
  }

  int testChoices() {
    return goal.tests().map(span -> span.to() - span.from() + 1).orElse(1);
  }

  /** If not, the scenario's own rule for tests stays. */
  public boolean choosesTests() {
    return goal.tests().isPresent();
  }

  public int meetings(int action) {
    return goal.meetings().to() - action % meetingChoices();
  }

  public int tests(int action) {
    return fewestTests() + action / meetingChoices();
  }

  public int action(int meetings, int tests) {
    int extraTests = choosesTests() ? tests - fewestTests() : 0;
    return extraTests * meetingChoices() + goal.meetings().to() - meetings;
  }

  /** The fewest meetings and the most tests. */
  public int strictest() {
    return size() - 1;
  }

  public double cost(int action) {
    return goal.meetings().to()
        - meetings(action)
        + goal.testPrice() * (tests(action) - fewestTests());
  }

  /** What even the free action costs at every step. */
  public double unavoidableCost() {
    return goal.testPrice() * fewestTests();
  }

  /** The actions that simple rules are made of, with the free one first. */
  public List<Integer> levels() {
    return spread(testChoices(), 2)
        .flatMap(
            tests -> spread(meetingChoices(), SIMPLE_LEVELS).map(m -> tests * meetingChoices() + m))
        .boxed()
        .toList();
  }

  /** At most {@code most} of the numbers under {@code count}, evenly spread, with both ends. */
  public static IntStream spread(int count, int most) {
    int taken = Math.min(count, most);
    return IntStream.range(0, taken)
        .map(index -> (int) Math.round((count - 1.0) * index / Math.max(1, taken - 1)));
  }

  private int fewestTests() {
    return goal.tests().map(PolicyGoal.Span::from).orElse(0);
  }
}
