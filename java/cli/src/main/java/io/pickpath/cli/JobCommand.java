package io.pickpath.cli;

import io.pickpath.InvalidInputException;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.WarehouseOptions;
import io.pickpath.formats.Source;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** A command that makes a flag of each option of its job. */
abstract class JobCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  private final List<Option<?>> options;

  JobCommand(List<Option<?>> options) {
    this.options = options;
  }

  /** Returns a job's options between those that name the warehouse and those that read it. */
  static List<Option<?>> inWarehouse(List<Option<?>> job, Option<?>... more) {
    return Option.all(
        WarehouseOptions.FILES,
        job.subList(0, 1),
        List.of(more),
        job.subList(1, job.size()),
        WarehouseOptions.DETAILS);
  }

  abstract JobStatus run(Arguments arguments, PrintWriter out);

  boolean requires(Option<?> option) {
    return option.use() == Option.Use.REQUIRED;
  }

  void addFlagsTo(CommandSpec command) {
    for (Option<?> option : options) {
      OptionSpec.Builder flag =
          OptionSpec.builder(Terminal.flag(option))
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
        flag.type(option.use() == Option.Use.REPEATABLE ? List.class : Object.class);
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
    Arguments arguments = new Arguments(new Terminal(spec.commandLine().getErr()));
    for (Option<?> option : options) {
      Object value = spec.findOption(Terminal.flag(option)).getValue();
      if (value != null) {
        arguments.put(
            option, option.use() == Option.Use.REPEATABLE ? (List<?>) value : List.of(value));
      }
    }
    arguments.requireWritableOutputs();
    return switch (run(arguments, spec.commandLine().getOut())) {
      case DONE -> 0;
      case BAD_INPUT -> Failures.BAD_INPUT;
      case FAILED -> Failures.OTHER;
    };
  }
}
