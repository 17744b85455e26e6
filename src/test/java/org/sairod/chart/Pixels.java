package org.sairod.chart;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javafx.scene.image.Image;
import javax.imageio.ImageIO;

/** A picture to count colours in. Files are decoded by the JDK, not by the code under test. */
public record Pixels(int width, int height, IntBinaryOperator argb) {
  public static final int WHITE = 0xFFFFFF;
  public static final int BLUE = 0x0072B2;
  public static final int VERMILION = 0xD55E00;
  public static final int GREEN = 0x009E73;

  public static Pixels of(Image image) {
    return new Pixels(
        (int) image.getWidth(), (int) image.getHeight(), image.getPixelReader()::getArgb);
  }

  public static Pixels of(Path png) throws IOException {
    BufferedImage image = ImageIO.read(png.toFile());
    return new Pixels(image.getWidth(), image.getHeight(), image::getRGB);
  }

  public int at(int x, int y) {
    return argb.applyAsInt(x, y) & WHITE;
  }

  public int count(int rgb) {
    return count(rgb, 0);
  }

  /** Counts from row {@code top} down, which leaves out the legend. */
  public int count(int rgb, int top) {
    return (int) rowsOf(rgb).filter(y -> y >= top).count();
  }

  public double meanY(int rgb) {
    return rowsOf(rgb).average().orElseThrow();
  }

  private IntStream rowsOf(int rgb) {
    return IntStream.range(0, width * height)
        .filter(index -> at(index % width, index / width) == rgb)
        .map(index -> index / width);
  }
}
