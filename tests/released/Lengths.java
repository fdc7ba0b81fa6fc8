import io.pickpath.plugin.RoutingService;
import java.nio.file.Path;
import java.util.List;

/** A host written for the release: prints the length of one list in each stored warehouse. */
public final class Lengths {
  private Lengths() {}

  public static void main(String[] arguments) {
    try (RoutingService routing = RoutingService.open(Path.of(arguments[0]))) {
      for (int i = 1; i < arguments.length; i += 2) {
        List<String> codes = List.of(arguments[i + 1].split(","));
        System.out.println(routing.route(arguments[i], codes).length());
      }
    }
  }
}
