package io.pickpath.tests.plugin;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import io.pickpath.Route;
import io.pickpath.Stop;
import io.pickpath.plugin.RoutingService;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Routes one list as a host would, and prints what happened. */
public final class PlainHost {
  private PlainHost() {}

  public static void main(String[] arguments) {
    String ownJna = System.getProperty("host.jna", "never");
    if (ownJna.equals("first")) {
      useOwnJna();
    }
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    try (RoutingService service = RoutingService.open(Path.of(arguments[0]))) {
      List<String> picks = List.of(SmallSite.PICKS.split(",", -1));
      service.route("main", picks);
      Route route = service.route("main", picks);
      System.out.println("engine=" + service.engine());
      System.out.println("report=" + service.engineReport());
      System.out.println("length=" + route.length());
      System.out.println("stops=" + route.stops().stream().map(Stop::location).toList());
      System.out.println("fallbacks=" + service.metrics().fallbacks());
    }
    Set<Thread> started = new HashSet<>(Thread.getAllStackTraces().keySet());
    started.removeAll(before);
    System.out.println("threads=" + started);
    if (ownJna.equals("last")) {
      useOwnJna();
    }
  }

  private static void useOwnJna() {
    int answer = NativeLibrary.getInstance("c").getFunction("abs").invokeInt(new Object[] {-7});
    System.out.println(
        "jna=" + Native.class.getPackage().getImplementationVersion() + " " + answer);
  }
}
