package org.sairod.ui.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.sairod.analysis.Names;
import org.sairod.analysis.PinnedOption;
import org.sairod.io.StudyFiles;
import org.sairod.model.Scenario;
import org.sairod.ui.document.Disk;
import org.sairod.ui.export.FilePicker;
import org.sairod.ui.session.Session;

/** What can be done with pinned options. Each is an edit that can be undone. */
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
    for (int index = 0; index < pinnedOptions().size(); index++) {
      PinnedOption option = pinnedOptions().get(index);
      if (under(scenario, option.scenario()).equals(scenario)) {
        setVisible(index, true);
        session
            .messages()
            .info("This is already pinned, as " + new Names(session.study().get()).of(index));
        return;
      }
    }
    add("pin", scenario, pinnedOptions().isEmpty() ? Names.BASELINE : "");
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
                            "add option",
                            other,
                            other.name().isBlank()
                                ? file.getFileName().toString()
                                : other.name())));
  }

  void rename(int index, String name) {
    if (!name.isBlank() && !name.strip().equals(new Names(session.study().get()).of(index))) {
      String unique = unique(name.strip());
      edit("rename option", all -> all.set(index, all.get(index).renamed(unique)));
    }
  }

  void setVisible(int index, boolean visible) {
    edit(
        visible ? "show option" : "hide option",
        all -> all.set(index, all.get(index).withVisible(visible)));
  }

  void remove(int index) {
    edit("remove option", all -> all.remove(index));
  }

  /** Makes an option the one that the headline figures are measured from. */
  void makeFirst(int index) {
    edit("reorder options", all -> all.add(0, all.remove(index).withVisible(true)));
  }

  /** Takes an option's inputs back into the controls. It stays pinned. */
  void restore(int index) {
    Scenario pinned = pinnedOptions().get(index).scenario();
    session.edit("take back option", open -> open.withScenario(under(open.scenario(), pinned)));
  }

  private List<PinnedOption> pinnedOptions() {
    return session.study().get().pinnedOptions();
  }

  private void add(String editName, Scenario scenario, String name) {
    PinnedOption option = new PinnedOption(scenario, true).renamed(unique(name));
    edit(editName, all -> all.add(option));
  }

  private void edit(String name, Consumer<List<PinnedOption>> change) {
    List<PinnedOption> changed = new ArrayList<>(pinnedOptions());
    change.accept(changed);
    session.edit(name, study -> study.withPinnedOptions(changed));
  }

  private String unique(String name) {
    Set<String> taken =
        pinnedOptions().stream().map(PinnedOption::name).collect(Collectors.toSet());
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
