package org.sairod.io.json;

import java.util.List;
import org.sairod.io.typed.Spelling;

/**
 * A JSON value that remembers its line, and an object's repeated keys, as Jackson's tree does not.
 */
public sealed interface Json {
  int line();

  /** What a message calls the value. */
  String describe();

  record Member(String key, int line, Json value) {}

  record Members(int line, List<Member> members) implements Json {
    @Override
    public String describe() {
      return "an object in { }";
    }
  }

  record Items(int line, List<Json> items) implements Json {
    @Override
    public String describe() {
      return "a list in [ ]";
    }
  }

  record Text(int line, String text) implements Json {
    @Override
    public String describe() {
      return Spelling.quote(text);
    }
  }

  record Numeral(int line, double value) implements Json {
    @Override
    public String describe() {
      return Double.isFinite(value) ? JsonText.number(value) : "a number beyond all bounds";
    }
  }

  record Flag(int line, boolean value) implements Json {
    @Override
    public String describe() {
      return Boolean.toString(value);
    }
  }

  record Null(int line) implements Json {
    @Override
    public String describe() {
      return "null";
    }
  }
}
