package org.sairod.model;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** Where a person can be. Each is made once, by a {@link Declaration}. */
public final class Compartment {
  private final int index;
  private final String symbol;
  private final String label;
  private final String meaning;
  private final Set<Trait> traits;

  Compartment(int index, String symbol, String label, String meaning, Set<Trait> traits) {
    this.index = index;
    this.symbol = symbol;
    this.label = label;
    this.meaning = meaning;
    this.traits = EnumSet.noneOf(Trait.class);
    this.traits.addAll(traits);
  }

  /** Its place in the declaration. */
  public int index() {
    return index;
  }

  /** The paper's symbol, which is also the key in files. */
  public String symbol() {
    return symbol;
  }

  /** Its name in a formula. */
  public String variable() {
    return symbol.toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  /** Who is in it, as a sentence. */
  public String meaning() {
    return meaning;
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  @Override
  public String toString() {
    return symbol;
  }
}
