package io.pickpath.plugin.internal;

import io.pickpath.Route;
import io.pickpath.Stop;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;

/**
 * Compares lines by their locations' turns in one route. It holds nothing of the service, so it can
 * be serialised if its function can. Hosts store it: keep its name and fields.
 */
public final class WalkingOrder<T> implements Comparator<T>, Serializable {
  private static final long serialVersionUID = 1;

  private final HashMap<String, Integer> turns = new HashMap<>();

  @SuppressWarnings("serial")
  private final Function<? super T, String> location;

  public WalkingOrder(Route route, Function<? super T, String> location) {
    this(route.stops().stream().map(Stop::location).toList(), location);
  }

  WalkingOrder(List<String> walked, Function<? super T, String> location) {
    this.location = location;
    for (String code : walked) {
      turns.putIfAbsent(code, turns.size());
    }
  }

  @Override
  public int compare(T first, T second) {
    return Integer.compare(turnOf(first), turnOf(second));
  }

  private int turnOf(T line) {
    return turns.getOrDefault(location.apply(line), Integer.MAX_VALUE);
  }
}
