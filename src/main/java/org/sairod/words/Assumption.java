package org.sairod.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.sairod.model.Compartment;
import org.sairod.model.Flow;
import org.sairod.model.Model;
import org.sairod.model.Trait;

/** Something that the model takes to be true, as the help, the report and the manual state it. */
public record Assumption(String title, String text) {
  public static List<Assumption> of(Model model) {
    List<Assumption> all = new ArrayList<>();
    all.add(
        new Assumption(
            "The group is closed",
            "Nobody joins or leaves, and no infection comes in from outside."));
    all.add(
        new Assumption(
            "Mixing is even",
            "Anyone is as likely to meet anyone else. There are no rooms, wards, friends or super-spreaders."));
    all.add(whoInfects(model));
    all.add(
        new Assumption(
            "Everyone is alike",
            "There are no ages, roles or vaccination. Immunity is complete and lasts."));
    all.add(
        new Assumption(
            "Time has no memory",
            "The chance of moving on is the same on the first step of an illness as on the tenth."
                + (model.only(Flow.Kind.INFECTION).orElseThrow().to().is(Trait.INFECTIOUS)
                    ? " A person is infectious from the step after being infected."
                    : "")));
    if (model.only(Flow.Kind.ADMISSION).isPresent()) {
      all.add(
          new Assumption(
              "Being refused a bed changes nothing",
              "Whoever needs a bed when none is free stays at home, with the chances of those at home."));
    }
    if (model.hasTests()) {
      all.add(
          new Assumption(
              "There are no false positives",
              "A test may miss an infection, but is never positive without one."));
    }
    all.add(
        new Assumption(
            "The rates are inputs, not findings",
            "The results are as good as they are. The samples' rates are not fitted to any outbreak."));
    return all;
  }

  private static Assumption whoInfects(Model model) {
    List<Compartment> isolated =
        model.thatAre(Trait.INFECTED).stream().filter(each -> !each.is(Trait.MIXES)).toList();
    return new Assumption(
        "Only the " + either(model.thatAre(Trait.INFECTIOUS)) + " infect",
        "People who are "
            + either(isolated)
            + " meet nobody. Where isolation is not perfect, the real risk is higher.");
  }

  private static String either(List<Compartment> compartments) {
    return compartments.stream()
        .map(each -> each.label().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(", "))
        .replaceFirst(", ([^,]*)$", " or $1");
  }
}
