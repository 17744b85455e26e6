package org.sairod.ui.export;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.sairod.ui.controls.Conventions;
import org.sairod.ui.controls.Dialogs;

/** The operating system's file dialogs, each of which opens where the last one ended. */
final class SystemFilePicker implements FilePicker {
  private final Supplier<Window> owner;
  private @Nullable File folder;

  SystemFilePicker(Supplier<Window> owner) {
    this.owner = owner;
  }

  @Override
  public Optional<Path> open(String title, Kind... kinds) {
    FileChooser chooser = chooser(title, kinds);
    chooser
        .getExtensionFilters()
        .add(new FileChooser.ExtensionFilter("All files", Conventions.current().anyFile()));
    return ask(chooser::showOpenDialog);
  }

  @Override
  public Optional<Path> save(String title, String suggestedName, Kind kind) {
    FileChooser chooser = chooser(title, kind);
    chooser.setInitialFileName(withExtension(suggestedName, kind));
    Optional<Path> chosen = ask(chooser::showSaveDialog);
    if (chosen.isEmpty()) {
      return chosen;
    }
    String name = String.valueOf(chosen.get().getFileName());
    Path file = chosen.get().resolveSibling(withExtension(name, kind));
    // The dialog asked about overwriting the name as typed, not the one with the extension added.
    return !file.equals(chosen.get()) && Files.exists(file)
        ? save(title, name, kind)
        : Optional.of(file);
  }

  static String withExtension(String name, Kind kind) {
    return kind.extensions().isEmpty() || kind.matches(name)
        ? name
        : name + "." + kind.extensions().get(0);
  }

  private FileChooser chooser(String title, Kind... kinds) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    if (folder != null && folder.isDirectory()) {
      chooser.setInitialDirectory(folder);
    }
    for (Kind kind : kinds) {
      if (!kind.extensions().isEmpty()) {
        chooser
            .getExtensionFilters()
            .add(
                new FileChooser.ExtensionFilter(
                    kind.description(),
                    kind.extensions().stream().map(extension -> "*." + extension).toList()));
      }
    }
    return chooser;
  }

  private Optional<Path> ask(Function<@Nullable Window, @Nullable File> dialog) {
    Window window = owner.get();
    boolean unowned = Conventions.current().modalDialogsResizeTheirOwner();
    Runnable release = unowned ? Dialogs.block(window, () -> {}) : () -> {};
    File chosen;
    try {
      chosen = dialog.apply(unowned ? null : window);
    } finally {
      release.run();
    }
    if (chosen == null) {
      return Optional.empty();
    }
    folder = chosen.getParentFile();
    return Optional.of(chosen.toPath());
  }
}
