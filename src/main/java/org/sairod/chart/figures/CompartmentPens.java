package org.sairod.chart.figures;

import org.sairod.chart.Pen;
import org.sairod.engine.ReportedCompartment;

/** Each compartment keeps its pen in every chart and diagram. */
public final class CompartmentPens {
  private CompartmentPens() {}

  public static Pen of(ReportedCompartment compartment) {
    return switch (compartment) {
      case S -> Pen.of(0).with(Pen.Hue.SKY);
      case A -> Pen.of(0).with(Pen.Hue.ORANGE).with(Pen.Dash.DASHED);
      case I -> Pen.of(0).with(Pen.Hue.VERMILION).with(Pen.Dash.DASH_DOT);
      case O -> Pen.of(0).with(Pen.Hue.PURPLE).with(Pen.Dash.DASH_DOT_DOT);
      case Q -> Pen.of(0).with(Pen.Hue.BLUE).with(Pen.Dash.DASHED);
      case RECOVERED -> Pen.of(0).with(Pen.Hue.GREEN).with(Pen.Dash.LONG_DASHED);
      case D -> Pen.of(0).with(Pen.Hue.INK).with(Pen.Dash.DOTTED);
    };
  }
}
