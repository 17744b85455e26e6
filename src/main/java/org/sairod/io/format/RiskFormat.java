package org.sairod.io.format;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.sairod.io.json.Field;
import org.sairod.io.json.Fields;
import org.sairod.io.json.Keys;
import org.sairod.model.Parameter;
import org.sairod.model.Range;
import org.sairod.model.Risk;

/**
 * The risk as a file has it: a share under {@code deathThreshold}, or people under {@code risk}.
 */
final class RiskFormat {
  static final String SHARE = "deathThreshold";
  static final String PEOPLE = "risk";

  private static final Keys KEYS = Keys.of("of", "atLeast");

  private RiskFormat() {}

  static Risk readShare(Field field) {
    return new Risk.ShareDying(field.number(Range.PROBABILITY));
  }

  static Risk readPeople(Field field) {
    Fields risk = field.members(KEYS);
    return new Risk.AtLeast(
        risk.get("of").choice(List.of(Risk.Harm.values()), Risk.Harm::key).orElse(Risk.Harm.DEATHS),
        risk.get("atLeast").count(Parameter.AT_LEAST.range()));
  }

  static void write(ObjectNode scenario, Risk risk) {
    if (risk instanceof Risk.AtLeast fixed) {
      scenario.putObject(PEOPLE).put("of", fixed.of().key()).put("atLeast", fixed.count());
    } else if (risk instanceof Risk.ShareDying dying) {
      scenario.put(SHARE, dying.share());
    }
  }
}
