package example;

import io.pickpath.PickRouter;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.PickFiles;
import io.pickpath.formats.WarehouseFiles;
import java.nio.file.Path;

/** Prints the engine, then the length of each list's route. */
public final class Lengths {
  private Lengths() {}

  public static void main(String[] arguments) {
    PickRouter router =
        PickRouter.of(WarehouseFiles.read(Path.of("layout.json"), Path.of("locations.csv")));
    System.out.println(router.engine());
    for (NamedList list : PickFiles.read(Path.of("picks.csv")).lists()) {
      System.out.println(router.route(list.toBuilder().build()).length());
    }
  }
}
