package org.sairod.cli.sweep;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sairod.analysis.Metric;
import org.sairod.analysis.sweep.Sweep;
import org.sairod.analysis.sweep.Tornado;
import org.sairod.analysis.sweep.Trial;
import org.sairod.cli.output.JsonResults;
import org.sairod.cli.output.TextTable;
import org.sairod.engine.Accuracy;
import org.sairod.engine.Method;
import org.sairod.engine.Quantity;
import org.sairod.io.json.JsonText;
import org.sairod.io.tables.Csv;
import org.sairod.model.Parameter;
import org.sairod.text.Numbers;

/**
 * The points of a sweep or a tornado as text, CSV or JSON.
 *
 * @param varied the parameters that have a column each; none in a tornado, whose rows have moves
 */
record TrialTable(List<Parameter> varied, List<Row> rows) {

  /**
   * The figures whose CSV columns come first, and keep their places. Later ones follow the error.
   */
  private static final List<Metric> FIRST_COLUMNS =
      List.of(Metric.RISK, Metric.DEATHS, Metric.INFECTED, Metric.BEDS_FULL, Metric.MEETINGS);

  /**
   * One point.
   *
   * @param move in words, for a tornado; otherwise empty
   */
  record Row(Map<Parameter, Double> values, String move, Trial trial) {}

  static TrialTable of(Sweep sweep) {
    return new TrialTable(
        List.copyOf(sweep.grid().valuesAt(0).keySet()),
        IntStream.range(0, sweep.trials().size())
            .mapToObj(at -> new Row(sweep.grid().valuesAt(at), "", sweep.trials().get(at)))
            .toList());
  }

  static TrialTable of(Tornado tornado, Metric rankedBy) {
    List<Row> rows = new ArrayList<>(List.of(new Row(Map.of(), "No move", tornado.base())));
    for (Tornado.Row row : tornado.ranked(rankedBy)) {
      for (Tornado.Arm arm : List.of(row.down(), row.up())) {
        rows.add(
            new Row(
                Map.of(row.parameter(), arm.nudge().value()), arm.nudge().describe(), arm.trial()));
      }
    }
    return new TrialTable(List.of(), rows);
  }

  List<Trial> trials() {
    return rows.stream().map(Row::trial).toList();
  }

  ObjectNode json() {
    ObjectNode json = JsonText.object();
    ArrayNode points = json.putArray("points");
    for (Row row : rows) {
      ObjectNode point = points.addObject();
      ObjectNode values = point.putObject("values");
      row.values().forEach((parameter, value) -> putValue(values, parameter.key(), value));
      if (!row.move().isEmpty()) {
        point.put("move", row.move());
      }
      if (row.trial() instanceof Trial.Solved solved) {
        for (Metric metric : Metric.values()) {
          JsonResults.put(point, metric.key(), solved.get(metric), solved.accuracy());
        }
        JsonResults.putAccuracy(point.put("riskOf", solved.event()), solved.accuracy());
      } else if (row.trial() instanceof Trial.Invalid invalid) {
        point.put("error", invalid.reason());
      }
    }
    return json;
  }

  String csv() {
    List<String> header = new ArrayList<>(varied.stream().map(Parameter::key).toList());
    if (varied.isEmpty()) {
      header.addAll(List.of("parameter", "value", "move"));
    }
    FIRST_COLUMNS.forEach(metric -> header.add(metric.key()));
    header.addAll(List.of("method", "errorBound", "runs", "seed"));
    for (Metric metric : FIRST_COLUMNS) {
      header.addAll(List.of(metric.key() + "Low", metric.key() + "High"));
    }
    header.addAll(List.of("error", "unit", "riskOf"));
    for (Metric metric : EnumSet.complementOf(EnumSet.copyOf(FIRST_COLUMNS))) {
      header.addAll(List.of(metric.key(), metric.key() + "Low", metric.key() + "High"));
    }
    List<List<Object>> lines = new ArrayList<>();
    for (Row row : rows) {
      Map<String, Object> cells = cells(row);
      lines.add(header.stream().map(column -> cells.getOrDefault(column, "")).toList());
    }
    return Csv.text(header, lines);
  }

  /** The figures in columns, and after them each row's words. */
  List<String> text() {
    List<String> header = new ArrayList<>(varied.stream().map(Parameter::key).toList());
    List<Metric> shown = shown();
    shown.stream().map(Metric::key).forEach(header::add);
    TextTable figures = new TextTable(0).add(header);
    List<String> remarks = new ArrayList<>(List.of(""));
    for (Row row : rows) {
      List<String> line = new ArrayList<>();
      varied.forEach(
          parameter -> line.add(Numbers.plain(row.values().getOrDefault(parameter, 0.0))));
      String move = row.move().isEmpty() ? "" : row.move() + ". ";
      if (row.trial() instanceof Trial.Solved solved) {
        shown.forEach(m -> line.add(solved.quote(m).text()));
        remarks.add(move + accuracy(solved));
      } else if (row.trial() instanceof Trial.Invalid invalid) {
        line.addAll(Collections.nCopies(shown.size(), "-"));
        remarks.add(move + "Invalid: " + invalid.reason());
      }
      figures.add(line);
    }
    List<String> lines = figures.lines();
    return IntStream.range(0, lines.size())
        .mapToObj(at -> (lines.get(at) + "  " + remarks.get(at)).stripTrailing())
        .toList();
  }

  private Map<String, Object> cells(Row row) {
    Map<String, Object> cells = new LinkedHashMap<>(Map.of("move", row.move(), "unit", "people"));
    row.values()
        .forEach(
            (parameter, value) ->
                cells.putAll(
                    Map.of(parameter.key(), value, "parameter", parameter.key(), "value", value)));
    if (row.trial() instanceof Trial.Solved solved) {
      for (Metric metric : shown()) {
        Quantity figure = solved.get(metric);
        cells.put(metric.key(), figure.value());
        cells.put(metric.key() + "Low", figure.low());
        cells.put(metric.key() + "High", figure.high());
      }
      cells.put("riskOf", solved.event());
      if (solved.accuracy() instanceof Accuracy.Simulated simulated) {
        cells.putAll(
            Map.of(
                "method",
                Method.SIMULATE.key(),
                "runs",
                simulated.runs(),
                "seed",
                simulated.seed()));
      } else if (solved.accuracy() instanceof Accuracy.Exact exact) {
        cells.putAll(Map.of("method", Method.EXACT.key(), "errorBound", exact.errorBound()));
      }
    } else if (row.trial() instanceof Trial.Invalid invalid) {
      cells.put("error", invalid.reason());
    }
    return cells;
  }

  private static String accuracy(Trial.Solved solved) {
    String interval = solved.quote(Metric.RISK).interval();
    return "Risk of "
        + solved.event()
        + (interval.isEmpty() ? "" : ", 95%: " + interval)
        + ". "
        + solved.accuracy().describe();
  }

  private static void putValue(ObjectNode values, String key, double value) {
    if (value == (int) value) {
      values.put(key, (int) value);
    } else {
      values.put(key, value);
    }
  }

  /** A terminal is narrow, so a cost that no point has is left out. */
  private List<Metric> shown() {
    return Stream.of(Metric.values())
        .filter(
            metric ->
                !Metric.COSTS.contains(metric)
                    || trials().stream()
                        .anyMatch(
                            trial ->
                                trial instanceof Trial.Solved solved
                                    && solved.get(metric).high() > 0))
        .toList();
  }
}
