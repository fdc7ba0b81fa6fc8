package io.pickpath.app.internal.job;

import io.pickpath.formats.internal.output.RowOutput;
import io.pickpath.formats.internal.output.WorkbookOutput;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The rows of a job's CSV output as a workbook, which is saved once it is complete. */
public final class ExcelOutput implements RowOutput {
  public static final Option<Output> OPTION =
      Option.output("xlsx", "Write the rows of the CSV output as a workbook, for Excel.");

  private final Output output;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final WorkbookOutput workbook;

  private ExcelOutput(Output output, Set<String> numeric) {
    this.output = output;
    workbook = new WorkbookOutput(bytes, numeric);
  }

  /** Returns the output if it is asked for. The {@code numeric} headers are those of numbers. */
  public static Optional<RowOutput> of(Arguments arguments, String... numeric) {
    return arguments.find(OPTION).map(output -> new ExcelOutput(output, Set.of(numeric)));
  }

  @Override
  public RowOutput row(List<String> values) {
    workbook.row(values);
    return this;
  }

  @Override
  public void finish() {
    workbook.finish();
    output.write(bytes.toByteArray());
  }
}
