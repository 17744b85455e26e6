package org.sairod.chart.draw.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Translate;
import javafx.stage.Screen;
import org.sairod.analysis.Study;
import org.sairod.chart.Figure;
import org.sairod.chart.PictureSize;
import org.sairod.chart.draw.frame.FigureFrame;
import org.sairod.chart.draw.frame.FigurePane;
import org.sairod.chart.draw.plot.Plot;
import org.sairod.chart.draw.style.Lettering;
import org.sairod.chart.draw.style.Look;
import org.sairod.engine.exact.states.Heap;
import org.sairod.io.format.StudyJson;
import org.sairod.io.png.Png;
import org.sairod.model.BadInputException;
import org.sairod.text.Numbers;
import org.sairod.words.Masking;
import org.sairod.words.Warning;

/**
 * A subject on white, with its warnings, method and error at the foot.
 *
 * @param caption what to write above the method, or empty
 */
public record Picture(Subject subject, PictureSize size, String caption) {
  private static final double MARGIN = 8;
  private static final int LONGEST_CAPTION = 3000;

  /** The share of the height that a caption may take, whatever its length. */
  private static final double CAPTION_SHARE = 0.25;

  /** JavaFX keeps a canvas and a snapshot, of four bytes a pixel, within a quarter of the heap. */
  private static final double HEAP_PER_PIXEL = 4 * 4 * 2.2;

  /** A canvas with more pixels, on a screen that multiplies them, outgrows the graphics memory. */
  private static final double LARGEST_CANVAS = 36e6;

  /** Refuses a size that would fail for want of memory. */
  public static void requireMemory(PictureSize size) {
    double needed = HEAP_PER_PIXEL * size.pixelWidth() * size.pixelHeight();
    if (needed > Heap.SIZE) {
      throw new BadInputException(
          "",
          "a picture of "
              + size.describe()
              + " needs about "
              + Numbers.significant(needed / 1e9, 2)
              + " GB of memory",
          "Lower the scale or the size, or allow more, as with SAIROD_OPTS=-Xmx2g");
    }
  }

  /**
   * Draws the picture. Any thread may call it once JavaFX runs.
   *
   * @throws BadInputException if it is too large for this machine
   */
  public Image image() {
    requireMemory(size);
    Image image = FxThread.call(this::draw);
    // JavaFX only logs a failure to draw, and leaves the picture black.
    if (!image.getPixelReader().getColor(0, 0).equals(Color.WHITE)) {
      throw notDrawn();
    }
    return image;
  }

  private BadInputException notDrawn() {
    return new BadInputException(
        "", "the graphics system could not draw " + size.describe(), "Lower the scale or the size");
  }

  /** Says so if the picture has letters that no font here can draw. */
  public Optional<Warning> fontWarning() {
    StringBuilder words = new StringBuilder(subject.title() + caption);
    for (Figure figure : figures()) {
      words.append(figure.title()).append(figure.note());
      figure
          .panels()
          .forEach(
              panel ->
                  words.append(panel.title()).append(panel.x().name()).append(panel.y().name()));
      figure.layers().forEach(layer -> words.append(layer.name()));
    }
    return Fonts.warning(words.toString());
  }

  private List<Figure> figures() {
    if (subject instanceof Subject.Chart chart) {
      return List.of(chart.figure());
    }
    return subject instanceof Subject.Sheet sheet ? sheet.figures() : List.of();
  }

  /**
   * JavaFX gives a canvas as many pixels again as the sharpest screen has to a point. A large
   * picture is laid out that much smaller, and magnified back to the canvas's own pixels.
   */
  static double magnification(PictureSize size, double screenScale) {
    double factor = Math.ceil(screenScale);
    return factor * factor * size.pixelWidth() * size.pixelHeight() > LARGEST_CANVAS ? factor : 1;
  }

  /** The picture as a PNG file that records its resolution and carries {@code study}. */
  public byte[] png(Study study) {
    return pixels().withScenario(StudyJson.write(study)).bytes();
  }

  /** The picture as a PNG file that records its resolution. */
  public byte[] png() {
    return pixels().bytes();
  }

  private Png pixels() {
    int width = size.pixelWidth();
    int height = size.pixelHeight();
    Image image = image();
    int[] argb = new int[width * height];
    image
        .getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
    return Png.of(argb, width, height)
        .withDpi(size.dpi())
        .withText("Title", subject.title())
        .withText("Description", footnote());
  }

  private Image draw() {
    double magnified =
        magnification(
            size,
            Screen.getScreens().stream().mapToDouble(Screen::getOutputScaleX).max().orElse(1));
    Look look = new Look(false, size.scale() / magnified);
    List<Node> nodes = new ArrayList<>();
    List<FigurePane> panes = new ArrayList<>();
    double margin = Math.rint(look.px(MARGIN));
    double width = look.px(size.width()) - 2 * margin;
    double bottom = footer(nodes, look, margin, width);
    double top = subject instanceof Subject.Chart ? margin : heading(nodes, look, margin, width);
    double height = Math.max(1, bottom - top);
    if (subject instanceof Subject.Diagram diagram) {
      Group drawn = new Group(diagram.drawing().at(width / look.scale(), height / look.scale()));
      drawn.getTransforms().add(new Translate(margin, top));
      drawn.getTransforms().add(new Scale(look.scale(), look.scale()));
      nodes.add(drawn);
    } else {
      List<Figure> figures = figures();
      int columns = Math.min(2, figures.size());
      int rows = (figures.size() + 1) / 2;
      FigureFrame.Room room =
          new FigureFrame.Room(
              Math.floor((width + margin) / columns - margin),
              Math.floor((height + margin) / rows - margin),
              0,
              true,
              look);
      for (int index = 0; index < figures.size(); index++) {
        int row = index / columns;
        FigurePane pane = new FigurePane();
        pane.setPanels(figures.get(index).panels(), false);
        pane.arrange(figures.get(index), room);
        pane.setLayoutX(margin + index % columns * (room.width() + margin));
        pane.setLayoutY(top + row * (room.height() + margin));
        panes.add(pane);
      }
    }
    nodes.addAll(panes);
    Group root = new Group(nodes);
    root.getTransforms().add(new Scale(magnified, magnified));
    Scene scene = new Scene(root, size.pixelWidth(), size.pixelHeight(), Color.WHITE);
    root.applyCss();
    root.layout();
    panes.forEach(pane -> pane.plots().forEach(Plot::paintNow));
    try {
      return scene.snapshot(null);
    } catch (NullPointerException noImage) {
      // This is how JavaFX lets on that a graphics card refused it a texture.
      BadInputException refusal = notDrawn();
      refusal.initCause(noImage);
      throw refusal;
    }
  }

  /** Adds the title of a sheet or a diagram, and returns where it ends. */
  private double heading(List<Node> nodes, Look look, double margin, double width) {
    double left = margin + look.px(6);
    double right = margin + width - look.px(6);
    boolean diagram = subject instanceof Subject.Diagram;
    if (diagram && subject.basis().estimate()) {
      right -= FigureFrame.estimateBadge(nodes, look, right, margin + look.px(5)) + look.px(6);
    }
    Look larger = new Look(false, look.scale() * (diagram ? 1 : 1.3));
    Lettering letters = new Lettering(larger.titleFont(), look.ink());
    nodes.add(letters.line(subject.title(), left, margin + look.px(5), right - left));
    return Math.rint(margin + look.px(10) + letters.lineHeight());
  }

  /** Adds the warnings, the caption and the method, and returns where they begin. */
  private double footer(List<Node> nodes, Look look, double margin, double width) {
    double height = Math.rint(look.px(size.height()));
    double top = height - margin;
    String warnings = String.join("\n", Warning.texts(subject.basis().warnings()));
    for (Map.Entry<String, Color> part :
        List.of(
            Map.entry(footnote(), look.muted()),
            Map.entry(caption, look.muted()),
            Map.entry(warnings, look.warningInk()))) {
      String words = Masking.of(part.getKey());
      if (!words.isEmpty()) {
        Lettering letters = new Lettering(look.smallFont(), part.getValue());
        Text text = letters.paragraph(words, margin + look.px(6), 0, width - look.px(12));
        int keep = Math.min(LONGEST_CAPTION, words.codePointCount(0, words.length()));
        while (text.getLayoutBounds().getHeight() > CAPTION_SHARE * height) {
          keep = keep * 9 / 10;
          text.setText(words.substring(0, words.offsetByCodePoints(0, keep)) + "…");
        }
        top -= Math.ceil(text.getLayoutBounds().getHeight() + look.px(2));
        text.setY(top + Math.rint(look.px(2)));
        nodes.add(text);
      }
    }
    return top - Math.rint(look.px(2));
  }

  private String footnote() {
    String method = subject.basis().method();
    return method.isEmpty() ? "" : method + ".";
  }
}
