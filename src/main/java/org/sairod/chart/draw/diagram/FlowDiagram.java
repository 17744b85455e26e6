package org.sairod.chart.draw.diagram;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import org.sairod.analysis.chain.Flows;
import org.sairod.chart.Basis;
import org.sairod.chart.draw.picture.Drawing;
import org.sairod.chart.draw.picture.Subject;
import org.sairod.chart.draw.style.Lettering;
import org.sairod.chart.draw.style.Look;
import org.sairod.chart.figures.CompartmentPens;
import org.sairod.engine.Quantity;
import org.sairod.engine.ReportedCompartment;
import org.sairod.model.Compartment;
import org.sairod.model.Sairod;
import org.sairod.model.Scenario;
import org.sairod.words.Warnings;

/** The compartments as boxes that fill with their share of the people, joined by arrows. */
public final class FlowDiagram implements Drawing {
  /** Lengths are those of a drawing of this size, which grows and shrinks to fit. */
  private static final double WIDTH = 720;

  private static final double HEIGHT = 290;
  private static final double BOX_WIDTH = 116;
  private static final double BOX_HEIGHT = 52;
  private static final double HEAD = 9;
  private static final int LONGEST_COUNT = 9;

  private final Flows flows;

  public FlowDiagram(Flows flows) {
    this.flows = flows;
  }

  /** The diagram of a scenario's flows, as a picture's subject. */
  public static Subject subject(Flows flows, Scenario scenario) {
    return new Subject.Diagram(
        flows.title(),
        Basis.of(flows.accuracy()).warning(Warnings.of(scenario)),
        new FlowDiagram(flows));
  }

  @Override
  public Node at(double width, double height) {
    return at(width, height, false);
  }

  Node at(double width, double height, boolean dark) {
    Sketch sketch = new Sketch(width, height, dark);
    flows.ways().forEach(sketch::arrow);
    double everyone = flows.people().values().stream().mapToDouble(Quantity::value).sum();
    for (Compartment compartment : Sairod.MODEL.compartments()) {
      Quantity people = flows.people().get(compartment);
      if (people != null) {
        sketch.box(compartment, flows.count(compartment), people.value() / everyone);
      }
    }
    Pane pane = new Pane(sketch.nodes.toArray(Node[]::new));
    pane.setPrefSize(width, height);
    pane.resize(width, height);
    return pane;
  }

  /** A box's centre, as shares of the room that the boxes leave. No two arrows cross. */
  private static Point2D place(Compartment compartment) {
    return switch (compartment.symbol()) {
      case "S" -> new Point2D(0, 0.5);
      case "A" -> new Point2D(1 / 3.0, 0.5);
      case "I" -> new Point2D(2 / 3.0, 0.5);
      case "O" -> new Point2D(1, 0.5);
      case "Q" -> new Point2D(1 / 3.0, 0);
      case "R" -> new Point2D(0.78, 0);
      case "Ra" -> new Point2D(1 / 3.0, 1);
      case "D" -> new Point2D(0.78, 1);
      default -> throw new IllegalArgumentException(compartment + " has no place in the diagram");
    };
  }

  private static final class Sketch {
    private final List<Node> nodes = new ArrayList<>();
    private final Look look;
    private final double width;
    private final double height;
    private final double halfWidth;
    private final double halfHeight;

    Sketch(double width, double height, boolean dark) {
      this.width = width;
      this.height = height;
      look = new Look(dark, Math.max(0.1, Math.min(width / WIDTH, height / HEIGHT)));
      halfWidth = look.px(BOX_WIDTH / 2);
      halfHeight = look.px(BOX_HEIGHT / 2);
    }

    void box(Compartment compartment, String count, double share) {
      Point2D centre = centre(compartment);
      double left = centre.getX() - halfWidth;
      double top = centre.getY() - halfHeight;
      Color colour = look.colour(CompartmentPens.of(ReportedCompartment.of(compartment)).hue());
      Rectangle filled = new Rectangle(left, top, 2 * halfWidth * share, 2 * halfHeight);
      filled.setFill(colour.deriveColor(0, 1, 1, 0.25));
      Rectangle outline = new Rectangle(left, top, 2 * halfWidth, 2 * halfHeight);
      outline.setFill(null);
      outline.setStroke(colour);
      outline.setStrokeWidth(look.px(2));
      outline.setArcWidth(look.px(6));
      outline.setArcHeight(look.px(6));
      Lettering large =
          new Lettering(Font.font("System", FontWeight.BOLD, look.px(14)), look.ink());
      Lettering small = new Lettering(look.font(), look.ink());

      String name = compartment == Sairod.RA ? "Recovered unseen" : compartment.label();
      String figure = count.length() > LONGEST_COUNT ? count : compartment.symbol() + " " + count;
      nodes.add(filled);
      nodes.add(outline);
      nodes.add(large.centred(figure, centre.getX(), top + look.px(8), 2 * halfWidth));
      nodes.add(small.centred(name, centre.getX(), top + look.px(30), 2 * halfWidth));
    }

    void arrow(Flows.Way way) {
      Point2D span = centre(way.to()).subtract(centre(way.from()));
      Point2D along = span.normalize();
      double toEdge =
          Math.min(halfWidth / Math.abs(along.getX()), halfHeight / Math.abs(along.getY()))
              + look.px(3);
      Point2D tail = centre(way.from()).add(along.multiply(toEdge));
      Point2D tip = centre(way.to()).subtract(along.multiply(toEdge));
      Point2D neck = tip.subtract(along.multiply(look.px(HEAD)));
      Point2D barb = new Point2D(-along.getY(), along.getX()).multiply(look.px(HEAD / 2));
      Color colour = way.open() ? look.muted() : look.rule();
      Line shaft = new Line(tail.getX(), tail.getY(), neck.getX(), neck.getY());
      shaft.setStroke(colour);
      shaft.setStrokeWidth(look.px(1.5));
      if (!way.open()) {
        shaft.getStrokeDashArray().setAll(look.px(3), look.px(5));
      }
      Polygon head = new Polygon();
      for (Point2D corner : List.of(tip, neck.add(barb), neck.subtract(barb))) {
        head.getPoints().addAll(corner.getX(), corner.getY());
      }
      head.setFill(colour);
      nodes.add(shaft);
      nodes.add(head);
      label(way, tail.midpoint(tip), along);
    }

    /** Astride a level arrow, and beside any other, on the side that has room. */
    private void label(Flows.Way way, Point2D middle, Point2D along) {
      Lettering letters =
          new Lettering(Font.font("System", look.px(12)), way.open() ? look.ink() : look.muted());
      boolean level = along.getY() == 0;
      boolean onTheRight =
          way.from() == Sairod.O || way.from() == Sairod.Q || way.from() == Sairod.I;
      int lines = way.labels().size();
      for (int line = 0; line < lines; line++) {
        String text = way.labels().get(line);
        double aside = letters.width(text) / 2 + look.px(6 + 14 * Math.abs(along.getX()));
        double x = middle.getX() + (level ? 0 : onTheRight ? aside : -aside);
        double y =
            level
                ? (line - 1) * (letters.lineHeight() + look.px(6)) + look.px(4)
                : (line - lines / 2.0) * letters.lineHeight();
        nodes.add(letters.centred(text, x, middle.getY() + y, width));
      }
    }

    private Point2D centre(Compartment compartment) {
      Point2D place = place(compartment);
      double marginX = halfWidth + look.px(2);
      double marginY = halfHeight + look.px(2);
      double tall = Math.min(height, look.px(1.3 * HEIGHT));
      return new Point2D(
          Math.rint(marginX + place.getX() * (width - 2 * marginX)),
          Math.rint((height - tall) / 2 + marginY + place.getY() * (tall - 2 * marginY)));
    }
  }
}
