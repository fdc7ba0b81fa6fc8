package io.pickpath.plugin.internal;

import io.pickpath.InvalidInputException;
import io.pickpath.Route;
import io.pickpath.Stop;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Compares lines by their locations' positions in one route. It holds nothing of the service, so it
 * can be serialised if its function can. Hosts store it: keep its name and fields.
 */
public final class WalkingOrder<T> implements Comparator<T>, Serializable {
  private static final long serialVersionUID = 1;

  private final HashMap<String, Integer> turns = new HashMap<>();

  @SuppressWarnings("serial")
  private final Function<? super T, String> location;

  public WalkingOrder(Route route, Function<? super T, String> location) {
    this(route.stops().stream().map(Stop::location).toList(), location);
  }

  public WalkingOrder(List<String> walked, Function<? super T, String> location) {
    this.location = location;
    for (String code : walked) {
      turns.putIfAbsent(code, turns.size());
    }
  }

  /** Numbers lines from 1, under their ids. */
  public static <T, K> Map<K, Integer> numbers(
      List<T> walked, Function<? super T, ? extends K> id) {
    Map<K, Integer> numbers = new LinkedHashMap<>();
    for (T line : walked) {
      K key = id.apply(line);
      if (numbers.putIfAbsent(key, numbers.size() + 1) != null) {
        throw new InvalidInputException(
            "two lines have the id '" + key + "'; give each line an id of its own");
      }
    }
    return numbers;
  }

  @Override
  public int compare(T first, T second) {
    return Integer.compare(turnOf(first), turnOf(second));
  }

  private int turnOf(T line) {
    return turns.getOrDefault(location.apply(line), Integer.MAX_VALUE);
  }
}
