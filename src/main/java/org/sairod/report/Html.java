package org.sairod.report;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.sairod.words.Masking;

/** A piece of markup. Text can enter one only by being escaped. */
final class Html {
  static final Html EMPTY = new Html("");

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  static Html text(String text) {
    return new Html(
        Masking.of(text)
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;"));
  }

  /** An element. {@code tag} is its name, and may go on with a dot and a class: {@code p.note}. */
  static Html element(String tag, Html content) {
    int dot = tag.indexOf('.');
    String name = dot < 0 ? tag : tag.substring(0, dot);
    String attributes = dot < 0 ? "" : " class=\"" + tag.substring(dot + 1) + "\"";
    return new Html("<" + name + attributes + ">" + content.markup + "</" + name + ">\n");
  }

  static Html element(String tag, String text) {
    return element(tag, text(text));
  }

  static Html element(String tag, List<Html> content) {
    return element(tag, all(content));
  }

  static Html all(List<Html> parts) {
    return new Html(parts.stream().map(Html::toString).collect(Collectors.joining()));
  }

  static Html all(Html... parts) {
    return all(Arrays.asList(parts));
  }

  static Html section(String heading, Html... content) {
    return element("section", all(element("h2", heading), all(content)));
  }

  /** A table whose first column heads its rows. */
  static Html table(List<String> header, List<List<Html>> rows) {
    Html head = element("tr", header.stream().map(name -> element("th", name)).toList());
    List<Html> body =
        rows.stream()
            .map(
                row ->
                    element(
                        "tr",
                        all(
                            element("th", row.get(0)),
                            all(row.stream().skip(1).map(cell -> element("td", cell)).toList()))))
            .toList();
    return element("table", all(element("thead", head), element("tbody", body)));
  }

  static Html image(byte[] png, String description) {
    return new Html(
        "<img alt=\""
            + text(description)
            + "\" src=\"data:image/png;base64,"
            + Base64.getEncoder().encodeToString(png)
            + "\">\n");
  }

  static Html page(String title, String stylesheet, Html body) {
    Html head =
        all(
            new Html("<meta charset=\"utf-8\">\n"),
            new Html("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"),
            element("title", title),
            element("style", new Html(stylesheet)));
    return new Html(
        "<!DOCTYPE html>\n<html lang=\"en\">\n"
            + element("head", head)
            + element("body", body)
            + "</html>\n");
  }

  @Override
  public String toString() {
    return markup;
  }
}
