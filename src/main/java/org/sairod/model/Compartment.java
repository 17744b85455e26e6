package org.sairod.model;

/** Where a person can be. */
public enum Compartment {
  S("S", "Susceptible"),
  A("A", "Asymptomatic"),
  I("I", "Symptomatic"),
  R("R", "Recovered"),
  O("O", "In hospital"),
  D("D", "Dead"),
  Q("Q", "Quarantined"),
  RA("Ra", "Recovered undiagnosed");

  private final String symbol;
  private final String label;

  Compartment(String symbol, String label) {
    this.symbol = symbol;
    this.label = label;
  }

  /** The paper's symbol, which is also the key in files. */
  public String symbol() {
    return symbol;
  }

  public String label() {
    return label;
  }
}
