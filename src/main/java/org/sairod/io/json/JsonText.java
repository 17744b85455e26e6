package org.sairod.io.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Map;

/**
 * Lays JSON out for people: what is short or only numbers stays on one line. It needs no {@code
 * ObjectMapper}, whose loading would take longer than a small solve.
 */
public final class JsonText {
  private static final int WIDTH = 100;

  private final StringBuilder text = new StringBuilder();

  private JsonText() {}

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /** The text of {@code json}. A number that is not finite becomes null. */
  public static String of(JsonNode json) {
    JsonText layout = new JsonText();
    layout.append(json, "", false);
    return layout.text.toString();
  }

  /** The fewest digits that read back as the same finite double: 5, 0.25 or 3.2e-5. */
  public static String number(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return NumberOutput.toString(value, true).replace(".0E", "E").replace('E', 'e');
  }

  private void append(JsonNode json, String indent, boolean oneLine) {
    if (json.isContainerNode()) {
      appendContainer(json, indent, oneLine || fitsOneLine(json, indent));
    } else if (json.isTextual()) {
      appendQuoted(json.textValue());
    } else if (json.isFloatingPointNumber()) {
      text.append(Double.isFinite(json.doubleValue()) ? number(json.doubleValue()) : "null");
    } else {
      text.append(json.asText());
    }
  }

  private void appendContainer(JsonNode json, String indent, boolean oneLine) {
    String inner = indent + "  ";
    text.append(json.isObject() ? '{' : '[');
    Iterator<String> keys = json.fieldNames();
    String separator = oneLine ? "" : "\n" + inner;
    for (JsonNode child : json) {
      text.append(separator);
      separator = oneLine ? ", " : ",\n" + inner;
      if (keys.hasNext()) {
        appendQuoted(keys.next());
        text.append(": ");
      }
      append(child, inner, oneLine);
    }
    text.append(oneLine ? "" : "\n" + indent).append(json.isObject() ? '}' : ']');
  }

  private void appendQuoted(String value) {
    text.append('"');
    // Half of a surrogate pair has no UTF-8 form, and survives only as an escape. Jackson leaves
    // the higher control codes as they are, and a terminal acts on them.
    String.valueOf(JsonStringEncoder.getInstance().quoteAsString(value))
        .codePoints()
        .forEach(
            letter -> {
              if (Character.getType(letter) == Character.SURROGATE
                  || Character.isISOControl(letter)) {
                text.append("\\u").append(HexFormat.of().toHexDigits((char) letter));
              } else {
                text.appendCodePoint(letter);
              }
            });
    text.append('"');
  }

  private static boolean fitsOneLine(JsonNode json, String indent) {
    return (json.isArray() && json.valueStream().allMatch(JsonNode::isNumber))
        || roomAfter(json, WIDTH - indent.length()) >= 0;
  }

  /** About how much of {@code room} the value leaves. It stops counting once there is none. */
  private static int roomAfter(JsonNode json, int room) {
    if (!json.isContainerNode()) {
      return room - json.asText().length() - 2;
    }
    int left = room - 2;
    for (Map.Entry<String, JsonNode> member : json.properties()) {
      left -= member.getKey().length() + 4;
    }
    for (Iterator<JsonNode> children = json.elements(); left >= 0 && children.hasNext(); ) {
      left = roomAfter(children.next(), left);
    }
    return left;
  }
}
