package io.pickpath.cli;

import io.pickpath.app.internal.batch.BatchJob;
import io.pickpath.app.internal.check.CheckJob;
import io.pickpath.app.internal.draft.DraftJob;
import io.pickpath.app.internal.job.Format;
import io.pickpath.app.internal.job.ResultWriter;
import io.pickpath.app.internal.replay.ReplayJob;
import io.pickpath.app.internal.route.RouteJob;
import io.pickpath.app.internal.slot.SlotJob;
import io.pickpath.app.internal.tsp.ExportJob;
import io.pickpath.app.internal.tsp.SolversJob;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The {@code pickpath} command. */
public final class Main {
  /** In the order of the help. Only the command that is asked for is made, for a quick start. */
  private static final List<Map.Entry<String, Supplier<Object>>> COMMANDS =
      List.of(
          Map.entry("route", () -> JobCommand.of(RouteJob.JOB)),
          Map.entry("batch", () -> JobCommand.of(BatchJob.JOB)),
          Map.entry("slot", () -> JobCommand.of(SlotJob.JOB)),
          Map.entry("replay", () -> JobCommand.of(ReplayJob.JOB).comparingLayouts()),
          Map.entry("serve", ServeCommand::new),
          Map.entry(
              "layout",
              () ->
                  JobCommand.of(
                      "Drafts a layout from the x and y of the bins.",
                      DraftJob.OPTIONS,
                      DraftJob::run)),
          Map.entry(
              "check",
              () ->
                  JobCommand.of(
                      "Validates a layout and its locations.",
                      JobCommand.inWarehouse(CheckJob.OPTIONS),
                      CheckJob::run)),
          Map.entry("tsp", TspCommand::new),
          Map.entry(
              "export",
              () ->
                  JobCommand.of(
                      "Writes a pick list as a TSPLIB or .graph file.",
                      JobCommand.inWarehouse(ExportJob.OPTIONS),
                      (arguments, out) -> ExportJob.run(arguments))),
          Map.entry("generate", GenerateCommand::new),
          Map.entry("study", StudyCommand::new),
          Map.entry(
              "solvers",
              () ->
                  JobCommand.of(
                      "Lists the solvers and whether each can run here.",
                      List.of(Format.OPTION),
                      SolversJob::run)));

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
    for (Map.Entry<String, Supplier<Object>> command : commandsFor(args)) {
      CommandLine subcommand = new CommandLine(command.getValue().get());
      if (subcommand.getCommand() instanceof JobCommand job) {
        job.describeIn(subcommand.getCommandSpec());
      }
      withHelp(subcommand.getCommandSpec());
      commandLine.addSubcommand(command.getKey(), subcommand);
    }
    return commandLine
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((failure, given) -> Failures.reportUsage(failure))
        .setExecutionExceptionHandler(
            (failure, failed, parsed) -> Failures.report(failure, failed.getErr()));
  }

  private static List<Map.Entry<String, Supplier<Object>>> commandsFor(String[] args) {
    for (Map.Entry<String, Supplier<Object>> command : COMMANDS) {
      if (args.length > 0 && command.getKey().equals(args[0])) {
        return List.of(command);
      }
    }
    return COMMANDS;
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
