package org.sairod.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What one command line gave. */
record Cli(int exit, String out, String err) {

  /** Runs in this process. Arguments may be paths or numbers. */
  static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Main.execute(
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Cli(exit, out.toString(), err.toString());
  }

  JsonNode json() {
    if (exit != 0) {
      throw new AssertionError("Exit " + exit + ": " + err);
    }
    try {
      return new ObjectMapper().readTree(out);
    } catch (JsonProcessingException broken) {
      throw new AssertionError("Not JSON: " + out, broken);
    }
  }
}
