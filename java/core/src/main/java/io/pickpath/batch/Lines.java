package io.pickpath.batch;

import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.StockRow;
import io.pickpath.internal.carts.Goods;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The lines of an order, by column. A column of zeros takes no room. Immutable once copied. */
final class Lines implements Goods {
  private static final MathContext DIGITS_OF_A_DOUBLE = new MathContext(15);
  private static final double[] ZEROS = {};

  /** What a line takes from a stock. */
  record Wanted(String item, double quantity, @Nullable Predicate<? super StockRow> restriction) {}

  private final List<String> locations;
  private Map<Integer, Wanted> wanted = Map.of();
  private double[] weights = ZEROS;
  private double[] volumes = ZEROS;
  private double[] priorities = ZEROS;
  private BigDecimal weight = BigDecimal.ZERO;
  private BigDecimal volume = BigDecimal.ZERO;

  Lines() {
    locations = new ArrayList<>();
  }

  Lines(Lines other) {
    locations = List.copyOf(other.locations);
    wanted = Map.copyOf(other.wanted);
    weights = trimmed(other.weights);
    volumes = trimmed(other.volumes);
    priorities = trimmed(other.priorities);
    weight = other.weight;
    volume = other.volume;
  }

  static BigDecimal decimal(double value) {
    return value == (int) value
        ? BigDecimal.valueOf((int) value)
        : new BigDecimal(value, DIGITS_OF_A_DOUBLE).stripTrailingZeros();
  }

  void add(
      String location,
      @Nullable Wanted item,
      double lineWeight,
      double lineVolume,
      double priority) {
    if (item != null) {
      wanted = wanted.isEmpty() ? new HashMap<>() : wanted;
      wanted.put(lines(), item);
    }
    weights = appended(weights, lineWeight);
    volumes = appended(volumes, lineVolume);
    priorities = appended(priorities, priority);
    weight = weight.add(decimal(lineWeight));
    volume = volume.add(decimal(lineVolume));
    locations.add(location);
  }

  void restrictLast(Predicate<? super StockRow> rows) {
    Wanted last = wanted.get(lines() - 1);
    if (last == null) {
      throw new InvalidInputException(
          "only a line with an item draws on rows; call onlyFrom straight after adding one");
    }
    wanted.put(lines() - 1, new Wanted(last.item(), last.quantity(), rows));
  }

  /** Whether some rows of the line's item would not serve it. */
  boolean isRestricted(int line) {
    Wanted own = wanted.get(line);
    return own != null && (own.restriction() != null || !locations.get(line).isEmpty());
  }

  List<String> locations() {
    return locations;
  }

  boolean hasPriorities() {
    return priorities.length > 0;
  }

  double priority(int line) {
    return at(priorities, line);
  }

  boolean hasItems() {
    return !wanted.isEmpty();
  }

  /** Empty for a line that gives only a location. */
  String item(int line) {
    Wanted own = wanted.get(line);
    return own == null ? "" : own.item();
  }

  /** Some of the lines, without weights or volumes. */
  Lines only(IntPredicate isKept) {
    Lines kept = new Lines();
    for (int line = 0; line < lines(); line++) {
      if (isKept.test(line)) {
        kept.add(locations.get(line), wanted.get(line), 0, 0, priority(line));
      }
    }
    return kept;
  }

  void addTo(PickList.Builder list) {
    for (int line = 0; line < lines(); line++) {
      Wanted own = wanted.get(line);
      String location = locations.get(line);
      if (own == null) {
        list.add(location, priority(line));
      } else if (location.isEmpty()) {
        list.addItem(own.item(), own.quantity(), priority(line));
      } else {
        list.addItemAt(location, own.item(), own.quantity(), priority(line));
      }
      if (own != null && own.restriction() != null) {
        list.onlyFrom(own.restriction());
      }
    }
  }

  @Override
  public int lines() {
    return locations.size();
  }

  @Override
  public String name(int line) {
    return locations.get(line).isEmpty() ? item(line) : locations.get(line);
  }

  @Override
  public BigDecimal weight(int line) {
    return decimal(at(weights, line));
  }

  @Override
  public BigDecimal weight() {
    return weight;
  }

  @Override
  public BigDecimal volume(int line) {
    return decimal(at(volumes, line));
  }

  @Override
  public BigDecimal volume() {
    return volume;
  }

  private static double at(double[] column, int line) {
    return line < column.length ? column[line] : 0;
  }

  private double[] appended(double[] column, double value) {
    if (value == 0) {
      return column;
    }
    double[] roomy = lines() < column.length ? column : Arrays.copyOf(column, 2 * lines() + 2);
    roomy[lines()] = value;
    return roomy;
  }

  private double[] trimmed(double[] column) {
    return column.length == 0 ? ZEROS : Arrays.copyOf(column, lines());
  }
}
