package org.sairod.cli.export;

import java.util.Optional;
import org.sairod.chart.PictureSize;
import org.sairod.io.typed.NumberText;
import org.sairod.model.BadInputException;
import org.sairod.model.Fault;
import picocli.CommandLine.Option;

/** The flags that say how large a picture is. */
final class SizeFlags {
  @Option(
      names = "--size",
      paramLabel = "standard|page|column|slide|sheet",
      description = "A preset width, height and scale (default: standard, or sheet for all).")
  private Optional<PictureSize.Preset> preset = Optional.empty();

  private Optional<Integer> width = Optional.empty();
  private Optional<Integer> height = Optional.empty();
  private Optional<Double> scale = Optional.empty();

  @Option(names = "--width", paramLabel = "W", description = "The width, at 96 to the inch.")
  void width(String text) {
    width = Optional.of((int) NumberText.parse("--width", text, PictureSize.WIDTHS));
  }

  @Option(names = "--height", paramLabel = "H", description = "The height, at 96 to the inch.")
  void height(String text) {
    height = Optional.of((int) NumberText.parse("--height", text, PictureSize.HEIGHTS));
  }

  @Option(
      names = "--scale",
      paramLabel = "K",
      description = "Pixels for each unit of width and height (default: 2).")
  void scale(String text) {
    scale = Optional.of(NumberText.parse("--scale", text, PictureSize.SCALES));
  }

  PictureSize size(PictureSize.Preset byDefault) {
    PictureSize base = preset.orElse(byDefault).size();
    try {
      return new PictureSize(
          width.orElse(base.width()), height.orElse(base.height()), scale.orElse(base.scale()));
    } catch (BadInputException tooLarge) {
      throw new BadInputException(
          tooLarge.faults().stream()
              .map(fault -> new Fault("--" + fault.field(), fault.problem(), fault.mend()))
              .toList());
    }
  }
}
