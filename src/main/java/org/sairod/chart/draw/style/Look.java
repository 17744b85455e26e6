package org.sairod.chart.draw.style;

import java.util.Arrays;
import java.util.List;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import org.sairod.chart.Pen;

/**
 * The colours and sizes of a drawing. ChartFX paints on canvases, which blur when they are
 * magnified, so a picture is drawn at its full size with every length multiplied by {@code scale}.
 */
public record Look(boolean dark, double scale) {
  public static final Look LIGHT = new Look(false, 1);

  /** Viridis at five points: ordered in lightness, so it survives grey print. */
  private static final List<Color> HEAT =
      List.of(rgb(0x440154), rgb(0x3B528B), rgb(0x21918C), rgb(0x5EC962), rgb(0xFDE725));

  public double px(double length) {
    return length * scale;
  }

  /** An odd number of pixels, because ChartFX centres its rules on a pixel. */
  public double hairline() {
    return 2 * Math.floor(scale / 2.5) + 1;
  }

  public Font titleFont() {
    return Font.font("System", FontWeight.BOLD, px(13));
  }

  public Font boldFont() {
    return Font.font("System", FontWeight.BOLD, px(10.5));
  }

  public Font font() {
    return Font.font("System", px(11));
  }

  public Font smallFont() {
    return Font.font("System", px(10));
  }

  public Color ground() {
    return pick(0xFFFFFF, 0x0D1117);
  }

  public Color ink() {
    return pick(0x1F2328, 0xE6EDF3);
  }

  public Color muted() {
    return pick(0x57606A, 0xA3ACB7);
  }

  public Color rule() {
    return pick(0xAFB8C1, 0x57606A);
  }

  public Color grid() {
    return pick(0xE6E9ED, 0x2B323B);
  }

  public Color warningInk() {
    return pick(0x6B4500, 0xFFD978);
  }

  public Color warningGround() {
    return pick(0xFFEDB8, 0x4A3808);
  }

  /** On a dark ground the blues and the vermilion are lifted, to keep their contrast. */
  public Color colour(Pen.Hue hue) {
    return switch (hue) {
      case BLUE -> pick(0x0072B2, 0x3590E0);
      case VERMILION -> pick(0xD55E00, 0xF0702A);
      case GREEN -> pick(0x009E73, 0x12B589);
      case ORANGE -> pick(0xE69F00, 0xF2BB30);
      case PURPLE -> pick(0xCC79A7, 0xDB8DB9);
      case SKY -> pick(0x56B4E9, 0x96D6F8);
      case INK -> ink();
      case GREY -> pick(0x848D97, 0x848D97);
    };
  }

  public double[] dashes(Pen.Dash dash) {
    double[] pattern =
        switch (dash) {
          case SOLID -> new double[0];
          case DASHED -> new double[] {6, 3.5};
          case DOTTED -> new double[] {2, 2.5};
          case DASH_DOT -> new double[] {8, 3, 2, 3};
          case LONG_DASHED -> new double[] {13, 4};
          case SPARSE -> new double[] {4, 5};
          case DASH_DOT_DOT -> new double[] {7, 2.5, 2, 2.5, 2, 2.5};
        };
    return Arrays.stream(pattern).map(this::px).toArray();
  }

  /** The colour of a heat map at this share of its range. */
  public static Color heat(double share) {
    double at = Math.max(0, Math.min(1, share)) * (HEAT.size() - 1);
    int below = Math.min((int) at, HEAT.size() - 2);
    return HEAT.get(below).interpolate(HEAT.get(below + 1), at - below);
  }

  public static boolean isBright(Color colour) {
    return 0.2126 * colour.getRed() + 0.7152 * colour.getGreen() + 0.0722 * colour.getBlue() > 0.5;
  }

  private Color pick(int onLight, int onDark) {
    return rgb(dark ? onDark : onLight);
  }

  private static Color rgb(int code) {
    return Color.rgb(code >> 16, (code >> 8) & 0xFF, code & 0xFF);
  }
}
