package io.pickpath.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code pickpath} command. */
@Command(
    name = "pickpath",
    description = "Finds the shortest walk through a warehouse pick list.",
    mixinStandardHelpOptions = true)
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new Main()).execute(args));
  }
}
