package io.pickpath.app.internal.draft;

import io.pickpath.InvalidInputException;
import io.pickpath.Point;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.Output;
import io.pickpath.app.internal.job.TableReading;
import io.pickpath.app.internal.job.WarehouseOptions;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.draft.AisleFinder;
import io.pickpath.formats.internal.draft.Draft;
import io.pickpath.formats.internal.draft.SiteDraft;
import io.pickpath.formats.internal.layout.LayoutWriter;
import io.pickpath.formats.internal.layout.LocationPoints;
import io.pickpath.formats.internal.layout.LocationPoints.Bin;
import io.pickpath.formats.internal.picture.BinPicture;
import io.pickpath.formats.internal.text.Messages;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Drafts a layout from an export of the bins. */
public final class DraftJob {
  private static final Option<Source> BINS =
      Option.input("locations", "The bins, with their x and y (CSV or .xlsx).").required();
  private static final Option<String> DEPOT =
      Option.text("depot", "X,Y", "Where routes start and end.").required();
  private static final Option<String> DEPOT_STOREY =
      Option.text("depotStorey", "NAME", "The storey of the depot, where the guess is wrong.");
  private static final Option<Output> SVG = Option.output("svg", "Draw the draft, with the bins.");
  private static final Option<Draft.Axis> ALONG =
      Option.choice("aislesAlong", Draft.Axis.class, "AXIS", "x or y, where the guess is wrong.");
  private static final Option<AisleFinder.Start> RACKS =
      Option.choice(
          "racks",
          AisleFinder.Start.class,
          "HOW",
          "Where the guess is wrong: the first two are facing or back-to-back, or bins are centred"
              + " in their aisle.");

  public static final List<Option<?>> OPTIONS =
      Option.all(
          List.of(BINS, DEPOT, DEPOT_STOREY, SVG, ALONG, RACKS),
          WarehouseOptions.READING.options(),
          List.of(
              TableReading.LINES.encoding(), TableReading.DELIMITER, TableReading.DECIMAL_MARK));

  private DraftJob() {}

  public static JobStatus run(Arguments arguments, PrintWriter out) {
    Audience audience = arguments.audience();
    Point depot = depot(arguments.get(DEPOT), audience);
    Source file = arguments.get(BINS);
    List<Bin> bins =
        WarehouseOptions.READING.read(arguments, options -> LocationPoints.read(file, options));
    SiteDraft draft;
    try {
      draft =
          SiteDraft.of(
              bins,
              depot,
              arguments.find(DEPOT_STOREY).orElse(null),
              arguments.find(ALONG).orElse(null),
              arguments.find(RACKS).orElse(null));
    } catch (InvalidInputException e) {
      throw Messages.error(file, String.valueOf(e.getMessage()));
    }
    boolean hasStoreys = draft.storeys().size() > 1;
    for (Output svg : arguments.all(SVG)) {
      Map<String, Point> points = new LinkedHashMap<>();
      for (Bin bin : bins) {
        Point point = Point.of(bin.x(), bin.y());
        points.put(bin.code(), hasStoreys ? point.onStorey(bin.storey()) : point);
      }
      svg.write(new BinPicture(draft.storeys(), draft.depot(), points).svg());
    }
    LayoutWriter.writeDraft(
        draft.storeys(),
        "Drafted from " + Messages.count(bins.size(), "bin") + ". Check it against the floor.",
        out);
    out.flush();
    draft.guesses().forEach(guess -> audience.progress("Guessed: " + guess));
    audience.progress(
        "Look at it with "
            + audience.spell(SVG)
            + ". To correct it, edit the layout, or use "
            + audience.spell(ALONG)
            + " or "
            + audience.spell(RACKS)
            + ".");
    if (hasStoreys) {
      audience.warn(
          "the layout cannot be used until links join its storeys. Paste this in place of its empty"
              + " 'links', and correct the places and lengths to those of your stairs and lifts:\n"
              + LayoutWriter.sampleLinks(draft.storeys()));
    }
    return JobStatus.DONE;
  }

  private static Point depot(String text, Audience audience) {
    String number = "\\s*[-+]?\\d+(\\.\\d+)?\\s*";
    if (!text.matches(number + "," + number)) {
      throw new InvalidInputException(
          audience.spell(DEPOT)
              + " is "
              + Messages.quote(text)
              + ". Give x and y with decimal points, as in 12.5,0.");
    }
    String[] parts = text.split(",", 2);
    return Point.of(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
  }
}
