package org.sairod.engine.exact.linked;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sairod.engine.exact.states.TooLargeException;

/** Numbers things as they appear, up to what one field of a joint key holds. */
final class Numbering<T> {
  private final int most;
  private final Map<T, Integer> numbers = new HashMap<>();
  private final List<T> things = new ArrayList<>();

  Numbering(int most) {
    this.most = most;
  }

  int of(T thing) {
    Integer number = numbers.get(thing);
    if (number == null) {
      if (things.size() == most) {
        throw new TooLargeException("the linked groups have too many states");
      }
      number = things.size();
      numbers.put(thing, number);
      things.add(thing);
    }
    return number;
  }

  T get(int number) {
    return things.get(number);
  }
}
