package io.pickpath.app.internal.check;

import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Format;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.job.LoadedWarehouse;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.TableReading;
import io.pickpath.app.internal.job.WarehouseOptions;
import io.pickpath.formats.PickFiles;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.Names;
import java.io.PrintWriter;
import java.util.List;

/** Validates a layout and its locations. */
public final class CheckJob {
  private static final Option<Source> PICKS =
      Option.input("picks", "Also look up every location of these pick lists.");
  private static final Option<String> LOCATE =
      Option.text("locate", "CODE", "Show where a code lies; repeatable.").repeatable();

  public static final List<Option<?>> OPTIONS =
      Option.all(
          List.of(PICKS, LOCATE, CheckPictures.SVG, CheckPictures.HTML, Format.OPTION),
          TableReading.OPTIONS);

  private CheckJob() {}

  public static JobStatus run(Arguments arguments, PrintWriter out) {
    LoadedWarehouse loaded =
        arguments.has(PICKS)
            ? WarehouseOptions.read(arguments)
            : WarehouseOptions.readEvenWithoutLocations(arguments);
    WarehouseCheck check = new WarehouseCheck(loaded.named());
    for (Source picks : arguments.all(PICKS)) {
      check.addPicks(
          picks, TableReading.LINES.read(arguments, options -> PickFiles.read(picks, options)));
    }
    for (String code : arguments.all(LOCATE)) {
      check.locate(Names.clean(code), arguments.audience().spell(LOCATE));
    }
    CheckPictures.write(arguments, loaded.named(), arguments.all(LOCATE), check.problems());
    check.print(Format.of(arguments), out);
    out.flush();
    check.problems().forEach(arguments.audience()::error);
    return check.problems().isEmpty() ? JobStatus.DONE : JobStatus.BAD_INPUT;
  }
}
