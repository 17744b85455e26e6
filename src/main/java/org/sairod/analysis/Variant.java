package org.sairod.analysis;

import org.sairod.model.Scenario;

/**
 * A scenario pinned for comparison. It goes by its scenario's name, or by its inputs if that is
 * blank.
 */
public record Variant(Scenario scenario, boolean visible) {

  public String name() {
    return scenario.name();
  }

  public Variant renamed(String name) {
    return new Variant(scenario.toBuilder().name(name).build(), visible);
  }

  public Variant withVisible(boolean value) {
    return new Variant(scenario, value);
  }
}
