package org.sairod.ui.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.sairod.analysis.Names;
import org.sairod.analysis.Variant;
import org.sairod.io.StudyFiles;
import org.sairod.model.Scenario;
import org.sairod.ui.document.Disk;
import org.sairod.ui.export.FilePicker;
import org.sairod.ui.session.Session;

/** What can be done with pinned variants. Each is an edit that can be undone. */
public final class Comparisons {

  private final Session session;
  private final Disk disk;
  private final FilePicker picker;

  public Comparisons(Session session, Disk disk, FilePicker picker) {
    this.session = session;
    this.disk = disk;
    this.picker = picker;
  }

  /**
   * Keeps the scenario on the charts, where all but the first go by the inputs that set them apart.
   */
  public void pin() {
    Scenario scenario = session.study().get().scenario();
    for (int index = 0; index < variants().size(); index++) {
      Variant variant = variants().get(index);
      if (under(scenario, variant.scenario()).equals(scenario)) {
        setVisible(index, true);
        session
            .messages()
            .info("This is already pinned, as " + new Names(session.study().get()).of(index));
        return;
      }
    }
    add("pin", scenario, variants().isEmpty() ? Names.BASELINE : "");
    session.messages().info("Pinned. Now change something, and compare.");
  }

  /** Pins the scenario of another file. */
  public void addFromFile() {
    picker
        .open("Compare with a scenario", FilePicker.Kind.SCENARIO_OR_PICTURE)
        .ifPresent(
            file ->
                disk.run(
                    () -> StudyFiles.read(file).scenario(),
                    other ->
                        add(
                            "add variant",
                            other,
                            other.name().isBlank()
                                ? file.getFileName().toString()
                                : other.name())));
  }

  void rename(int index, String name) {
    if (!name.isBlank() && !name.strip().equals(new Names(session.study().get()).of(index))) {
      String unique = unique(name.strip());
      edit("rename variant", all -> all.set(index, all.get(index).renamed(unique)));
    }
  }

  void setVisible(int index, boolean visible) {
    edit(
        visible ? "show variant" : "hide variant",
        all -> all.set(index, all.get(index).withVisible(visible)));
  }

  void remove(int index) {
    edit("remove variant", all -> all.remove(index));
  }

  /** Makes a variant the one that the headline figures are measured from. */
  void makeFirst(int index) {
    edit("reorder variants", all -> all.add(0, all.remove(index).withVisible(true)));
  }

  /** Takes a variant's inputs back into the controls. It stays pinned. */
  void restore(int index) {
    Scenario pinned = variants().get(index).scenario();
    session.edit("take back variant", open -> open.withScenario(under(open.scenario(), pinned)));
  }

  private List<Variant> variants() {
    return session.study().get().variants();
  }

  private void add(String editName, Scenario scenario, String name) {
    Variant variant = new Variant(scenario, true).renamed(unique(name));
    edit(editName, all -> all.add(variant));
  }

  private void edit(String name, Consumer<List<Variant>> change) {
    List<Variant> changed = new ArrayList<>(variants());
    change.accept(changed);
    session.edit(name, study -> study.withVariants(changed));
  }

  private String unique(String name) {
    Set<String> taken = variants().stream().map(Variant::name).collect(Collectors.toSet());
    String candidate = name;
    for (int copy = 2; !name.isEmpty() && taken.contains(candidate); copy++) {
      candidate = name + " (" + copy + ")";
    }
    return candidate;
  }

  /** The inputs of one scenario under the name and notes of another. */
  private static Scenario under(Scenario heading, Scenario inputs) {
    return inputs.toBuilder().name(heading.name()).notes(heading.notes()).build();
  }
}
