package io.pickpath;

import io.pickpath.internal.Limits;
import io.pickpath.internal.stock.Quantities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The lines of one route, with its start, end, priorities and closures. Immutable. */
public final class PickList {
  private static final int MAX_TERMINALS = 1_000;

  private final List<String> codes;
  private final double[] priorities;
  private final Map<Integer, Wanted> wanted;
  private final BitSet unlocated;
  private final List<String> starts;
  private final List<String> ends;
  private final boolean startsAnywhere;
  private final boolean endsAnywhere;
  private final List<Closure> closures;

  private record Wanted(
      String item, long millionths, @Nullable Predicate<? super StockRow> restriction) {}

  private PickList(Builder builder) {
    codes = List.copyOf(builder.codes);
    priorities = Arrays.copyOf(builder.priorities, codes.size());
    wanted = builder.wanted.isEmpty() ? Map.of() : new HashMap<>(builder.wanted);
    unlocated = (BitSet) builder.unlocated.clone();
    starts = builder.starts;
    ends = builder.ends;
    startsAnywhere = builder.startsAnywhere;
    endsAnywhere = builder.endsAnywhere;
    closures = List.copyOf(builder.closures);
  }

  /** A tour from the depot through these locations and back. */
  public static PickList of(List<String> codes) {
    Builder builder = builder();
    for (String code : codes) {
      builder.add(code);
    }
    return builder.build();
  }

  /** A builder of an empty list that starts and ends at the depot. */
  public static Builder builder() {
    return new Builder();
  }

  /** The location of each line; empty for a line whose bins are to be chosen. */
  public List<String> codes() {
    return codes;
  }

  /** The priority of the line with this index, from 0. */
  public double priority(int line) {
    return priorities[line];
  }

  /** The item of the line with this index; empty for a line that gives only a location. */
  public Optional<String> item(int line) {
    return Optional.ofNullable(wanted.get(Objects.checkIndex(line, codes.size())))
        .map(Wanted::item);
  }

  /** The quantity of the line with this index; 0 if it has no item. */
  public double quantity(int line) {
    return Quantities.toUnits(millionths(line));
  }

  /** The location to start at; empty for the depot, for anywhere, and if there are several. */
  public Optional<String> start() {
    return starts.size() == 1 ? Optional.of(starts.get(0)) : Optional.empty();
  }

  /** The location to end at; empty for the depot, for anywhere, and if there are several. */
  public Optional<String> end() {
    return ends.size() == 1 ? Optional.of(ends.get(0)) : Optional.empty();
  }

  /** The locations at which the route may start; none for the depot and for anywhere. */
  public List<String> starts() {
    return starts;
  }

  /** The locations at which the route may end; none for the depot and for anywhere. */
  public List<String> ends() {
    return ends;
  }

  /** Whether the route begins at its first pick. */
  public boolean startsAnywhere() {
    return startsAnywhere;
  }

  /** Whether the route ends at its last pick. */
  public boolean endsAnywhere() {
    return endsAnywhere;
  }

  /** The walkways that the route may not use. */
  public List<Closure> closures() {
    return closures;
  }

  long millionths(int line) {
    Wanted own = wanted.get(Objects.checkIndex(line, codes.size()));
    return own == null ? 0 : own.millionths();
  }

  @Nullable Predicate<? super StockRow> restriction(int line) {
    Wanted own = wanted.get(line);
    return own == null ? null : own.restriction();
  }

  /** The lines whose bins are to be chosen; not to be changed. */
  BitSet unlocated() {
    return unlocated;
  }

  boolean hasSeveralTerminals() {
    return starts.size() > 1 || ends.size() > 1;
  }

  /** Collects a list. */
  public static final class Builder {
    private final List<String> codes = new ArrayList<>();
    private final List<Closure> closures = new ArrayList<>();
    private double[] priorities = new double[16];
    private final Map<Integer, Wanted> wanted = new HashMap<>();
    private final BitSet unlocated = new BitSet(0);
    private List<String> starts = List.of();
    private List<String> ends = List.of();
    private boolean startsAnywhere;
    private boolean endsAnywhere;

    private Builder() {}

    /** Adds a line of priority 0. */
    public Builder add(@Nullable String code) {
      return add(code, 0);
    }

    /**
     * Adds a line that is picked after all lines with a lower number as their priority, unless the
     * router takes the highest first. A null location is an unknown location.
     */
    public Builder add(@Nullable String location, double priority) {
      int line = codes.size();
      Limits.requirePicks(line + 1);
      String code = location == null ? ListResolver.NO_CODE : location;
      if (!Double.isFinite(priority)) {
        throw new InvalidInputException(
            "the priority of " + Limits.quote(code) + " is " + priority + "; use a finite number");
      }
      if (line == priorities.length) {
        priorities = Arrays.copyOf(priorities, 2 * line);
      }
      priorities[line] = priority + 0.0;
      codes.add(code);
      return this;
    }

    /** Adds a line of priority 0 whose bins the router chooses from a {@link Stock}. */
    public Builder addItem(String item, double quantity) {
      return addItem(item, quantity, 0);
    }

    /**
     * Adds a line whose bins the router chooses from a {@link Stock}; it may split over several.
     */
    public Builder addItem(String item, double quantity, double priority) {
      addWanted("", item, quantity, priority);
      unlocated.set(codes.size() - 1);
      return this;
    }

    /**
     * Adds a line whose bin is already chosen. If the {@link Stock} lists the item in that bin, the
     * line draws on it before the lines without a location do.
     */
    public Builder addItemAt(String code, String item, double quantity, double priority) {
      return addWanted(Limits.requireName(code, "location"), item, quantity, priority);
    }

    /**
     * Lets the line that was added last draw only on the rows that pass this test, such as those of
     * one lot or owner. It replaces an earlier test of that line. The test runs while the stock is
     * locked, and must always give the same answer for a row.
     *
     * @throws InvalidInputException unless that line has an item
     */
    public Builder onlyFrom(Predicate<? super StockRow> rows) {
      Wanted last = wanted.get(codes.size() - 1);
      if (last == null) {
        throw new InvalidInputException(
            "only a line with an item draws on rows; call onlyFrom straight after adding one");
      }
      Objects.requireNonNull(rows, "rows");
      wanted.put(codes.size() - 1, new Wanted(last.item(), last.millionths(), rows));
      return this;
    }

    private Builder addWanted(String code, String item, double quantity, double priority) {
      Wanted line =
          new Wanted(Limits.requireName(item, "item"), Quantities.wanted(quantity, item), null);
      add(code, priority);
      wanted.put(codes.size() - 1, line);
      return this;
    }

    /** Starts at a location. The end stays the depot unless it is set too. */
    public Builder start(String code) {
      return startAtAnyOf(List.of(Limits.requireName(code, "start location")));
    }

    /** Starts at whichever of these locations gives the shortest route. */
    public Builder startAtAnyOf(Collection<String> codes) {
      starts = terminals(codes, "start location");
      startsAnywhere = false;
      return this;
    }

    /** Starts at whichever pick gives the shortest route. */
    public Builder startAnywhere() {
      starts = List.of();
      startsAnywhere = true;
      return this;
    }

    /** Ends at a location. */
    public Builder end(String code) {
      return endAtAnyOf(List.of(Limits.requireName(code, "end location")));
    }

    /** Ends at whichever of these locations, such as packing stations, gives the shortest route. */
    public Builder endAtAnyOf(Collection<String> codes) {
      ends = terminals(codes, "end location");
      endsAnywhere = false;
      return this;
    }

    /** Ends at whichever pick gives the shortest route. */
    public Builder endAnywhere() {
      ends = List.of();
      endsAnywhere = true;
      return this;
    }

    /** Keeps the route out of a stretch of walkway. */
    public Builder close(Closure closure) {
      closures.add(closure);
      return this;
    }

    private static List<String> terminals(Collection<String> codes, String role) {
      if (codes.isEmpty()) {
        throw new InvalidInputException("no " + role + " is given; give at least one");
      }
      Limits.requireAtMost(codes.size(), MAX_TERMINALS, role + "s", "give the nearest ones");
      for (String code : codes) {
        Limits.requireName(code, role);
      }
      return List.copyOf(codes.size() == 1 ? codes : new LinkedHashSet<>(codes));
    }

    /** The list. */
    public PickList build() {
      return new PickList(this);
    }
  }
}
