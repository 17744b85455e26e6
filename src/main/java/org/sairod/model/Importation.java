package org.sairod.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Infection from outside: in each step before {@code until}, each susceptible person catches it
 * with this chance.
 */
public record Importation(double chance, int until) {
  List<Fault> faults() {
    return Stream.of(
            Range.PROBABILITY.check("chance", chance),
            Parameter.STEPS.range().check("until", until))
        .flatMap(Optional::stream)
        .toList();
  }
}
