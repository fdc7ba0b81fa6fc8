package io.pickpath.cli;

import io.pickpath.InvalidInputException;
import io.pickpath.PickpathException;
import io.pickpath.app.internal.job.Audience;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Messages on standard error, and the exit code that goes with each kind of failure. */
final class Failures {
  static final int BAD_INPUT = 2;
  static final int OTHER = 1;

  private Failures() {}

  static void print(PrintWriter err, String message) {
    err.println("pickpath: " + Audience.printable(message));
  }

  static int report(Throwable failure, PrintWriter err) {
    if (failure instanceof PickpathException || failure instanceof UncheckedIOException) {
      print(err, String.valueOf(failure.getMessage()));
    } else if (failure instanceof IOException) {
      print(err, failure.toString());
    } else if (failure instanceof OutOfMemoryError) {
      print(err, outOfMemory(Runtime.getRuntime().maxMemory() >> 20));
    } else {
      print(err, "internal error. Please report it with the input and these lines:");
      failure.printStackTrace(err);
    }
    return failure instanceof InvalidInputException ? BAD_INPUT : OTHER;
  }

  /** JAVA_OPTS is read by the launcher script alone, so both ways to start are named. */
  private static String outOfMemory(long heapMegabytes) {
    String flag = "-Xmx" + Math.max(2, (4 * heapMegabytes + 1023) / 1024) + "g";
    return ("out of memory in a heap of " + heapMegabytes + " MB. Allow a larger one: java " + flag)
        + (" -jar pickpath-cli.jar ..., or JAVA_OPTS=" + flag + " ./pickpath ... Or split the")
        + " file, or export fewer columns.";
  }

  static int reportUsage(ParameterException failure) {
    CommandLine command = failure.getCommandLine();
    PrintWriter err = command.getErr();
    if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(err);
      return BAD_INPUT;
    }
    print(err, String.valueOf(failure.getMessage()));
    UnmatchedArgumentException.printSuggestions(failure, err);
    err.println("Run '" + command.getCommandSpec().qualifiedName() + " --help' for the options.");
    return BAD_INPUT;
  }
}
