package org.sairod.cli;

import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** {@code sairod} itself. */
@Command(
    name = "sairod",
    description = "Explores outbreaks in small closed groups, with exact probabilities.",
    mixinStandardHelpOptions = true,
    versionProvider = WindowCommand.Version.class,
    sortOptions = false,
    scope = ScopeType.INHERIT)
final class WindowCommand {
  /** The version in the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {
        "SAIROD Explorer " + Objects.requireNonNullElse(version, "(unpackaged)")
      };
    }
  }
}
