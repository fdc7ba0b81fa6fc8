package io.pickpath.internal.floor;

import io.pickpath.Direction;
import io.pickpath.InvalidInputException;
import io.pickpath.internal.Lengths;
import io.pickpath.internal.names.CodeIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The aisles or the cross aisles of a floor: parallel walkways, numbered by rising coordinate. */
public final class Axis {
  private final String kind;
  private final String letter;
  private final CodeIndex names;
  private final WalkwaySpec[] walkways;
  private final long origin;
  private final long[] offsets;

  /** The ticks of offset for one of length: 1 unless the axis is {@link #stretched}. */
  private final long rate;

  private final int[] first;
  private final int[] last;

  private Axis(Builder own, Builder crossing) {
    rate = 1;
    kind = own.kind;
    letter = own.letter;
    names = own.names;
    walkways = own.walkways.toArray(new WalkwaySpec[0]);
    origin = Lengths.toTicks(walkways[0].coordinate(), walkways[0].name());
    offsets = new long[walkways.length];
    first = new int[walkways.length];
    last = new int[walkways.length];
    for (int i = 0; i < walkways.length; i++) {
      WalkwaySpec walkway = walkways[i];
      String owner = walkway.label();
      offsets[i] = Lengths.toTicks(walkway.coordinate(), walkway.name()) - origin;
      first[i] =
          walkway.from() == null ? 0 : crossing.names.require(walkway.from(), crossing.kind, owner);
      last[i] =
          walkway.to() == null
              ? crossing.walkways.size() - 1
              : crossing.names.require(walkway.to(), crossing.kind, owner);
      if (first[i] > last[i]) {
        throw new InvalidInputException(
            owner
                + " runs from '"
                + walkway.from()
                + "' to '"
                + walkway.to()
                + "'; swap them, as 'from' is the end with the lower "
                + crossing.letter);
      }
    }
  }

  private Axis(Axis plan, long rate) {
    this.rate = rate;
    kind = plan.kind;
    letter = plan.letter;
    names = plan.names;
    walkways = plan.walkways;
    origin = plan.origin;
    offsets = Arrays.stream(plan.offsets).map(offset -> offset * rate).toArray();
    first = plan.first;
    last = plan.last;
  }

  /** This axis with its offsets in ticks of cost; null if they would not fit a place. */
  @Nullable Axis stretched(long factor) {
    boolean fits = factor > 0 && offsets[offsets.length - 1] < TickRate.MOST_WALKWAY_COST / factor;
    return fits ? new Axis(this, factor) : null;
  }

  long rate() {
    return rate;
  }

  WalkwayPace pace(int walkway) {
    return walkways[walkway].pace();
  }

  /** The whole cost of a tick of length that all these walkways share, or 0 if there is none. */
  long commonRate(Timing timing) {
    double[] rates =
        IntStream.range(0, count())
            .filter(walkway -> first[walkway] < last[walkway])
            .mapToDouble(walkway -> timing.rate(pace(walkway), 1))
            .distinct()
            .toArray();
    if (rates.length == 0) {
      return 1;
    }
    return rates.length == 1 && rates[0] == Math.rint(rates[0]) ? (long) rates[0] : 0;
  }

  /** Whether these walkways lie at rising y, and so run along x. */
  public boolean runsAlongX() {
    return letter.equals("y");
  }

  public int count() {
    return walkways.length;
  }

  public String name(int walkway) {
    return walkways[walkway].name();
  }

  public CodeIndex names() {
    return names;
  }

  /** The walkway of that name, or an error that blames the owner. */
  public int index(@Nullable String name, String owner) {
    return names.require(name, kind, owner);
  }

  /** The coordinate of walkway 0 in ticks. */
  public long origin() {
    return origin;
  }

  /** The first crossing walkway that this one reaches. */
  public int first(int walkway) {
    return first[walkway];
  }

  /** The last crossing walkway that this one reaches. */
  public int last(int walkway) {
    return last[walkway];
  }

  /** The only direction allowed, or null for a two-way walkway. */
  public @Nullable Direction direction(int walkway) {
    return walkways[walkway].direction();
  }

  /** Refuses a coordinate in ticks that lies before the first walkway or beyond the last. */
  public void requireWithin(long ticks, String owner) {
    long extent = offsets[offsets.length - 1];
    if (ticks < origin() || ticks > origin() + extent) {
      throw new InvalidInputException(
          owner
              + " gives "
              + letter
              + " = "
              + Lengths.toUnits(ticks)
              + ", but the floor runs from "
              + toUnits(0)
              + " to "
              + toUnits(extent)
              + "; correct it, in the layout's unit");
    }
  }

  /** Each walkway's coordinate in ticks from walkway 0. Not a copy. */
  public long[] offsets() {
    return offsets;
  }

  /** The last walkway at or below an offset that is not negative. */
  int walkwayAtOrBelow(long offset) {
    int found = Arrays.binarySearch(offsets, offset);
    return found >= 0 ? found : -found - 2;
  }

  double toUnits(long offset) {
    return Lengths.toUnits(origin() + offset / rate);
  }

  /** The offset of a coordinate that must lie on a walkway of the other axis. */
  long offsetOn(Axis other, int walkway, double units, String owner) {
    long offset = Lengths.toTicks(units, letter + " of " + owner) - origin();
    long low = offsets[other.first(walkway)];
    long high = offsets[other.last(walkway)];
    if (offset < low || offset > high) {
      throw new InvalidInputException(
          owner
              + " is at "
              + letter
              + " = "
              + units
              + ", but "
              + other.kind
              + " '"
              + other.name(walkway)
              + "' runs from "
              + toUnits(low)
              + " to "
              + toUnits(high)
              + "; correct its "
              + letter
              + " or extend the "
              + other.kind);
    }
    return offset;
  }

  /** Takes walkways with distinct names, by rising coordinate. */
  public static final class Builder {
    private final String kind;
    private final String letter;
    private final CodeIndex names = new CodeIndex();
    private final List<WalkwaySpec> walkways = new ArrayList<>();

    public Builder(String kind, String letter) {
      this.kind = kind;
      this.letter = letter;
    }

    public void add(WalkwaySpec walkway) {
      names.putIfAbsent(walkway.name(), walkways.size());
      walkways.add(walkway);
    }

    public Axis build(Builder crossing) {
      return new Axis(this, crossing);
    }
  }
}
