package org.sairod.cli.flags;

import org.sairod.model.BadInputException;
import picocli.CommandLine.Option;

/** The flags that choose JSON or CSV in place of readable text. */
public final class FormatFlags {
  private boolean json;
  private boolean csv;

  public boolean json() {
    return json;
  }

  public boolean csv() {
    return csv;
  }

  @Option(names = "--json", description = "Print JSON.")
  void chooseJson(boolean value) {
    json = value;
    refuseBoth();
  }

  @Option(names = "--csv", description = "Print CSV.")
  void chooseCsv(boolean value) {
    csv = value;
    refuseBoth();
  }

  private void refuseBoth() {
    if (json && csv) {
      throw new BadInputException("--csv", "it cannot go with --json", "Choose one of them");
    }
  }
}
