package org.sairod.cli;

import java.io.PrintWriter;
import org.sairod.cli.flags.ScenarioFile;
import org.sairod.io.files.BadFileException;
import org.sairod.model.BadInputException;
import org.sairod.model.Fault;
import org.sairod.words.Masking;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit code. Only a bug has a stack trace. */
final class Failures {
  private Failures() {}

  static int inArguments(ParameterException failure, String[] args) {
    CommandLine command = failure.getCommandLine();
    PrintWriter err = command.getErr();
    if (failure.getCause() instanceof BadInputException bad) {
      String flag =
          failure.getArgSpec() instanceof CommandLine.Model.OptionSpec option
              ? option.longestName()
              : "";
      for (Fault fault : bad.faults()) {
        err.println(
            Masking.of(
                "sairod: " + (fault.field().isEmpty() ? fault.under(flag) : fault).message()));
      }
    } else if (isMistypedCommand(failure, args)) {
      err.println(
          Masking.of(
              "sairod: '"
                  + args[0]
                  + "' is not a command. Use one of: "
                  + String.join(", ", command.getSubcommands().keySet())
                  + "."));
    } else {
      err.println(Masking.of("sairod: " + failure.getMessage()));
      UnmatchedArgumentException.printSuggestions(failure, err);
      err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return ExitCode.USAGE;
  }

  static int inCommand(Exception failure, CommandLine command, ParseResult parsed) {
    PrintWriter err = command.getErr();
    if (!(failure instanceof BadInputException bad)) {
      err.println("sairod: this is a fault in the program, not in your input.");
      failure.printStackTrace(err);
      return ExitCode.SOFTWARE;
    }
    String file = bad instanceof BadFileException ? "" : fileOf(command);
    for (Fault fault : bad.faults()) {
      err.println(
          Masking.of("sairod: " + (fault.field().startsWith("--") ? "" : file) + fault.message()));
    }
    return ExitCode.USAGE;
  }

  /** Such a word is taken for the window's FILE, and only what follows it is left unmatched. */
  private static boolean isMistypedCommand(ParameterException failure, String[] args) {
    return failure instanceof UnmatchedArgumentException
        && failure.getCommandLine().getParent() == null
        && args[0].matches("\\p{L}+");
  }

  private static String fileOf(CommandLine command) {
    return command.getMixins().values().stream()
        .filter(ScenarioFile.class::isInstance)
        .map(mixin -> ((ScenarioFile) mixin).path() + ": ")
        .findFirst()
        .orElse("");
  }
}
