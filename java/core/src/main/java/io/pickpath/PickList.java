package io.pickpath;

import io.pickpath.internal.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The lines of one route, with its start, end, priorities and closures. Immutable. */
public final class PickList {
  private final List<String> codes;
  private final double[] priorities;
  private final @Nullable String start;
  private final @Nullable String end;
  private final boolean startsAnywhere;
  private final boolean endsAnywhere;
  private final List<Closure> closures;

  private PickList(Builder builder) {
    codes = List.copyOf(builder.codes);
    priorities = Arrays.copyOf(builder.priorities, codes.size());
    start = builder.start;
    end = builder.end;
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

  /** The location of each line. */
  public List<String> codes() {
    return codes;
  }

  /** The priority of the line with this index, from 0. */
  public double priority(int line) {
    return priorities[line];
  }

  /** The location to start at; empty for the depot and for anywhere. */
  public Optional<String> start() {
    return Optional.ofNullable(start);
  }

  /** The location to end at; empty for the depot and for anywhere. */
  public Optional<String> end() {
    return Optional.ofNullable(end);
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

  /** Collects a list. */
  public static final class Builder {
    private final List<String> codes = new ArrayList<>();
    private final List<Closure> closures = new ArrayList<>();
    private double[] priorities = new double[16];
    private @Nullable String start;
    private @Nullable String end;
    private boolean startsAnywhere;
    private boolean endsAnywhere;

    private Builder() {}

    /** Adds a line of priority 0. */
    public Builder add(String code) {
      return add(code, 0);
    }

    /** Adds a line that is picked after all lines with a lower number as their priority. */
    public Builder add(String code, double priority) {
      int line = codes.size();
      Limits.requirePicks(line + 1);
      ListResolver.requireCode(code, line);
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

    /** Starts at a location. The end stays the depot unless it is set too. */
    public Builder start(String code) {
      start = Limits.requireName(code, "start location");
      startsAnywhere = false;
      return this;
    }

    /** Starts at whichever pick gives the shortest route. */
    public Builder startAnywhere() {
      start = null;
      startsAnywhere = true;
      return this;
    }

    /** Ends at a location. */
    public Builder end(String code) {
      end = Limits.requireName(code, "end location");
      endsAnywhere = false;
      return this;
    }

    /** Ends at whichever pick gives the shortest route. */
    public Builder endAnywhere() {
      end = null;
      endsAnywhere = true;
      return this;
    }

    /** Keeps the route out of a stretch of walkway. */
    public Builder close(Closure closure) {
      closures.add(closure);
      return this;
    }

    /** The list. */
    public PickList build() {
      return new PickList(this);
    }
  }
}
