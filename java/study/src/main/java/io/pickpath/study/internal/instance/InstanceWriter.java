package io.pickpath.study.internal.instance;

import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.formats.WarehouseFiles;
import io.pickpath.formats.internal.output.CsvOutput;
import io.pickpath.formats.internal.output.OutputFiles;
import io.pickpath.formats.tsp.TspFiles;
import io.pickpath.formats.tsp.TspInstance;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.study.internal.storage.RackSlot;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/** Writes generated lists as files. */
public final class InstanceWriter {
  /** The forms in which a list can be written. */
  public enum Form {
    CSV,
    TSP,
    GRAPH
  }

  private final List<Form> forms;

  /** A writer for these sites, which refuses before any file is written if it cannot do all. */
  public InstanceWriter(List<GeneratedWarehouse> sites, List<Form> forms) {
    this.forms = forms;
    int longest =
        sites.stream()
            .flatMap(site -> site.lists().values().stream())
            .mapToInt(List::size)
            .max()
            .orElse(0);
    if (wantsMatrices() && longest >= DistanceMatrix.MAX_SIZE) {
      throw new InvalidInputException(
          "a .tsp or .graph file holds at most "
              + (DistanceMatrix.MAX_SIZE - 1)
              + " picks, not "
              + longest
              + "; ask for fewer, or add --files csv");
    }
  }

  /** Writes the site into a folder of its name below {@code out}, and returns that. */
  public Path write(GeneratedWarehouse site, Path out) {
    WarehouseLists lists = site.toLists();
    Path folder = Folders.create(Folders.create(out).resolve(site.name()));
    if (forms.contains(Form.CSV)) {
      OutputFiles.write(
          folder.resolve(InstanceFolder.LAYOUT),
          file -> WarehouseFiles.writeLayout(lists.warehouse().layout(), file));
      OutputFiles.write(
          folder.resolve(InstanceFolder.LOCATIONS), file -> writeLocations(site, file));
      OutputFiles.write(folder.resolve(InstanceFolder.PICKS), file -> writePicks(site, file));
    }
    if (wantsMatrices()) {
      PickRouter router = PickRouter.of(lists.warehouse());
      lists
          .lists()
          .forEach((list, picks) -> writeMatrix(list.name(), router.distances(picks), folder));
    }
    return folder;
  }

  private boolean wantsMatrices() {
    return forms.contains(Form.TSP) || forms.contains(Form.GRAPH);
  }

  private static void writeLocations(GeneratedWarehouse site, Writer file) {
    CsvOutput csv = new CsvOutput(file).row("location", "aisle", "y");
    for (RackSlot slot : site.slots()) {
      String y = String.valueOf(site.racks().slotY(slot));
      csv.row(slot.code(), GeneratedWarehouse.aisleName(slot.aisle()), y);
    }
    csv.flush();
  }

  private static void writePicks(GeneratedWarehouse site, Writer file) {
    CsvOutput csv = new CsvOutput(file).row("list", "location");
    site.lists().forEach((list, slots) -> slots.forEach(slot -> csv.row(list.name(), slot.code())));
    csv.flush();
  }

  private void writeMatrix(String name, DistanceMatrix matrix, Path folder) {
    TspInstance instance = TspInstance.ofThousandths(name, matrix);
    if (forms.contains(Form.TSP)) {
      TspFiles.writeTsplib(instance, folder.resolve(name + ".tsp"));
    }
    if (forms.contains(Form.GRAPH)) {
      TspFiles.writeGraph(instance, folder.resolve(name + ".graph"));
    }
  }
}
