package io.pickpath.cli;

import io.pickpath.InvalidInputException;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.WarehouseJob;
import io.pickpath.app.internal.job.WarehouseOptions;
import io.pickpath.app.internal.service.SavedOptions;
import io.pickpath.formats.Source;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** A command that makes a flag of each option of its job. */
@Command
abstract class JobCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  private final String summary;
  private final List<Option<?>> options;
  private boolean comparesLayouts;

  JobCommand(String summary, List<Option<?>> options) {
    this.summary = summary;
    this.options = options;
  }

  static JobCommand of(
      String summary, List<Option<?>> options, BiFunction<Arguments, PrintWriter, JobStatus> job) {
    return new JobCommand(summary, options) {
      @Override
      JobStatus run(Arguments arguments, PrintWriter out) {
        return job.apply(arguments, out);
      }
    };
  }

  /** Returns a command that reads the warehouse, and runs the job in it on a pool of threads. */
  static JobCommand of(WarehouseJob job) {
    return of(
        job.summary(),
        inWarehouse(Option.all(job.options(), List.of(Threads.OPTION))),
        (arguments, out) ->
            Threads.run(arguments, warehouse -> job.runner().run(warehouse, arguments, out)));
  }

  /** Lets the layout and its locations be given several times. */
  JobCommand comparingLayouts() {
    comparesLayouts = true;
    return this;
  }

  private boolean repeats(Option<?> option) {
    return option.use() == Option.Use.REPEATABLE
        || (comparesLayouts && WarehouseOptions.FILES.contains(option));
  }

  /** Returns a job's options between those that name the warehouse and those that read it. */
  static List<Option<?>> inWarehouse(List<Option<?>> options) {
    return Option.all(WarehouseOptions.FILES, SavedOptions.ALL, options, WarehouseOptions.DETAILS);
  }

  abstract JobStatus run(Arguments arguments, PrintWriter out);

  boolean requires(Option<?> option) {
    return option.use() == Option.Use.REQUIRED && !mayBeSaved(option);
  }

  private boolean mayBeSaved(Option<?> option) {
    return option.equals(WarehouseOptions.LAYOUT) && options.contains(SavedOptions.CONFIG);
  }

  void describeIn(CommandSpec command) {
    command.usageMessage().description(summary);
    for (Option<?> option : options) {
      OptionSpec.Builder flag =
          OptionSpec.builder(ShellUser.flag(option))
              .description(option.description())
              .required(requires(option));
      if (option.type() == Option.Type.SWITCH) {
        flag.type(Boolean.class);
      } else {
        ITypeConverter<Object> converter = text -> convert(option, text);
        flag.paramLabel(option.label())
            .arity("1")
            .converters(converter)
            .auxiliaryTypes(Object.class);
        flag.type(repeats(option) ? List.class : Object.class);
      }
      command.addOption(flag.build());
    }
  }

  private static Object convert(Option<?> option, String text) {
    try {
      return option.type() == Option.Type.INPUT
          ? Source.of(Path.of(text))
          : option.parser().apply(text);
    } catch (InvalidInputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  @Override
  public Integer call() {
    Arguments arguments = new Arguments(new ShellUser(spec.commandLine().getErr()));
    for (Option<?> option : options) {
      Object value = spec.findOption(ShellUser.flag(option)).getValue();
      if (value != null) {
        arguments.put(option, repeats(option) ? (List<?>) value : List.of(value));
      }
    }
    SavedOptions.apply(arguments);
    if (mayBeSaved(WarehouseOptions.LAYOUT) && !arguments.has(WarehouseOptions.LAYOUT)) {
      throw new ParameterException(
          spec.commandLine(), "Missing required option: '--layout=FILE', or '--config=FILE'");
    }
    arguments.requireWritableOutputs();
    return switch (run(arguments, spec.commandLine().getOut())) {
      case DONE -> 0;
      case BAD_INPUT -> Failures.BAD_INPUT;
      case FAILED -> Failures.OTHER;
    };
  }
}
