package org.sairod.io.json;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sairod.io.typed.Spelling;
import org.sairod.model.Parameter;

/** An object's members by their proper keys. Making it reports unknown and repeated keys. */
public final class Fields {
  private final Field owner;
  private final Map<String, Json.Member> byKey = new HashMap<>();

  Fields(Field owner, List<Json.Member> members, Keys keys) {
    this.owner = owner;
    for (Json.Member member : members) {
      keys.match(member.key()).ifPresent(key -> put(key, member));
    }
    for (Json.Member member : members) {
      if (keys.match(member.key()).isEmpty()) {
        reportUnknown(member, keys);
      }
    }
  }

  /** The field under {@code key}, which may be absent. */
  public Field get(String key) {
    return owner.member(key, byKey.get(key));
  }

  /** The field under {@code key}, unless it is left out or null. */
  public Optional<Field> optional(String key) {
    return Optional.of(get(key)).filter(Field::isGiven);
  }

  /** Whether {@code key} is written at all, even as null. */
  public boolean has(String key) {
    return byKey.containsKey(key);
  }

  private void put(String key, Json.Member member) {
    Json.Member first = byKey.putIfAbsent(key, member);
    if (first != null) {
      owner.member(key, member).remarkRepeated(first.line());
    }
  }

  private void reportUnknown(Json.Member member, Keys keys) {
    Optional<String> likely = keys.likely(member.key());
    String mend;
    Optional<String> home =
        Parameter.named(member.key()).map(Parameter::field).filter(field -> field.contains("."));
    if (home.isPresent()) {
      mend = "Move it into \"" + home.get().replaceFirst("\\..*", "") + "\"";
    } else if (likely.isPresent()) {
      mend = "Write \"" + likely.get() + "\" if that is what you meant";
      // Read on as if it were mended, so that the slip is not reported again as a missing key.
      byKey.putIfAbsent(likely.get(), member);
    } else {
      mend = "Remove it, or use one of: " + keys.list();
    }
    owner
        .member(Spelling.shorten(member.key()), member)
        .remark(Spelling.quote(member.key()) + " is not a known key here", mend);
  }
}
