package org.sairod.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.sairod.io.files.BadFileException;
import org.sairod.io.files.FileLimits;
import org.sairod.model.Fault;
import org.sairod.text.Numbers;

/** Parses JSON as people write it by hand, within limits that keep time and memory small. */
public final class JsonSyntax {
  static final int MAX_DEPTH = 32;

  /** More than a table rule of the largest file holds. */
  public static final int MAX_VALUES = 6_000_000;

  private static final JsonFactory FORGIVING =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(FileLimits.SCENARIO_BYTES).build())
          .build();

  private final JsonParser parser;
  private final Faults faults;
  private int values;

  private JsonSyntax(JsonParser parser, Faults faults) {
    this.parser = parser;
    this.faults = faults;
  }

  /** The one value in {@code text}. A fault of syntax ends the reading, as the rest is unclear. */
  public static Json parse(String text, Faults faults) {
    String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
    try (JsonParser parser = FORGIVING.createParser(unmarked.toCharArray())) {
      try {
        return new JsonSyntax(parser, faults).document();
      } catch (JsonProcessingException broken) {
        JsonLocation at =
            broken.getLocation() == null ? parser.currentLocation() : broken.getLocation();
        throw faults.fatal(at.getLineNr(), SyntaxAdvice.on(broken, unmarked, at, parser));
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private Json document() throws IOException {
    if (parser.nextToken() == null) {
      throw faults.fatal(1, new Fault("", "the file is empty", "Start from a sample scenario"));
    }
    Json root = value(1);
    if (root instanceof Json.Members && parser.nextToken() != null) {
      throw fatal("there is more after the scenario's closing }", "Keep one scenario in a file");
    }
    return root;
  }

  private Json value(int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw fatal("brackets are nested more than " + MAX_DEPTH + " deep", "Remove the extra ones");
    }
    if (++values > MAX_VALUES) {
      throw fatal(
          "the file has more than " + Numbers.count(MAX_VALUES) + " values", "Shorten its lists");
    }
    int line = line();
    return switch (parser.currentToken()) {
      case START_OBJECT -> new Json.Members(line, members(depth));
      case START_ARRAY -> new Json.Items(line, items(depth));
      case VALUE_STRING -> new Json.Text(line, parser.getText());
      // Adding zero turns -0 into 0.
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
          new Json.Numeral(line, parser.getDoubleValue() + 0.0);
      case VALUE_TRUE, VALUE_FALSE -> new Json.Flag(line, parser.getBooleanValue());
      default -> new Json.Null(line);
    };
  }

  private List<Json.Member> members(int depth) throws IOException {
    List<Json.Member> members = new ArrayList<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      int line = line();
      parser.nextToken();
      members.add(new Json.Member(key, line, value(depth + 1)));
    }
    return List.copyOf(members);
  }

  private List<Json> items(int depth) throws IOException {
    List<Json> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(depth + 1));
    }
    return List.copyOf(items);
  }

  private int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  private BadFileException fatal(String problem, String mend) {
    return faults.fatal(line(), new Fault("", problem, mend));
  }
}
