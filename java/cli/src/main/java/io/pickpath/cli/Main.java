package io.pickpath.cli;

import io.pickpath.app.internal.job.ResultWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The {@code pickpath} command. */
public final class Main {
  /** In the order of the help. Each prints to the writers of its command line. */
  private static final List<Class<?>> COMMANDS =
      List.of(
          RouteCommand.class,
          BatchCommand.class,
          ServeCommand.class,
          LayoutCommand.class,
          CheckCommand.class,
          TspCommand.class,
          ExportCommand.class,
          GenerateCommand.class,
          StudyCommand.class,
          SolversCommand.class);

  private Main() {}

  public static void main(String[] args) {
    // The library's warnings then look like the command's own.
    System.getProperties()
        .putIfAbsent("java.util.logging.SimpleFormatter.format", "pickpath: warning: %5$s%n");
    System.exit(
        run(
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            args));
  }

  /** Runs a command, writing UTF-8 whatever the locale, and returns its exit code. */
  public static int run(OutputStream stdout, OutputStream stderr, String... args) {
    PrintWriter out = new ResultWriter(stdout);
    PrintWriter err = new PrintWriter(new OutputStreamWriter(stderr, StandardCharsets.UTF_8), true);
    try {
      int exitCode = commandLine(args).setOut(out).setErr(err).execute(args);
      out.flush();
      return exitCode;
    } catch (RuntimeException | OutOfMemoryError e) {
      return Failures.report(e, err);
    } finally {
      err.flush();
    }
  }

  private static CommandLine commandLine(String[] args) {
    CommandSpec root = withHelp(CommandSpec.create().name("pickpath"));
    root.usageMessage()
        .description("Finds the shortest walk through a warehouse pick list.")
        .synopsisSubcommandLabel("COMMAND")
        .footer("%nRun 'pickpath COMMAND --help' for a command's options.");
    CommandLine commandLine = new CommandLine(root);
    for (Class<?> command : commandsFor(args)) {
      CommandLine subcommand = new CommandLine(command);
      if (subcommand.getCommand() instanceof JobCommand job) {
        job.addFlagsTo(subcommand.getCommandSpec());
      }
      withHelp(subcommand.getCommandSpec());
      commandLine.addSubcommand(subcommand);
    }
    return commandLine
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((failure, given) -> Failures.reportUsage(failure))
        .setExecutionExceptionHandler(
            (failure, failed, parsed) -> Failures.report(failure, failed.getErr()));
  }

  /** Only the command that is asked for, since reading each one's annotations delays the start. */
  private static List<Class<?>> commandsFor(String[] args) {
    List<Class<?>> named = new ArrayList<>();
    for (Class<?> command : COMMANDS) {
      if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
        named.add(command);
      }
    }
    return named.isEmpty() ? COMMANDS : named;
  }

  private static CommandSpec withHelp(CommandSpec command) {
    String version = Main.class.getPackage().getImplementationVersion();
    command.mixinStandardHelpOptions(true);
    command.version("pickpath " + (version == null ? "(not packaged)" : version));
    command.usageMessage().sortOptions(false).abbreviateSynopsis(true).width(100);
    command.usageMessage().longOptionsMaxWidth(32).requiredOptionMarker('*');
    return command;
  }
}
