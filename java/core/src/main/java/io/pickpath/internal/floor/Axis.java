package io.pickpath.internal.floor;

import io.pickpath.Direction;
import io.pickpath.InvalidInputException;
import io.pickpath.internal.Lengths;
import io.pickpath.internal.codes.CodeIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The aisles or the cross aisles of a floor: parallel lanes, numbered by rising coordinate. */
public final class Axis {
  private record Lane(
      String name,
      long ticks,
      @Nullable String from,
      @Nullable String to,
      @Nullable Direction direction) {}

  private final String kind;
  private final String letter;
  private final CodeIndex names;
  private final Lane[] lanes;
  private final long[] offsets;
  private final int[] first;
  private final int[] last;

  private Axis(Builder own, Builder crossing) {
    kind = own.kind;
    letter = own.letter;
    names = own.names;
    lanes = own.lanes.toArray(new Lane[0]);
    offsets = new long[lanes.length];
    first = new int[lanes.length];
    last = new int[lanes.length];
    for (int i = 0; i < lanes.length; i++) {
      Lane lane = lanes[i];
      String owner = kind + " '" + lane.name() + "'";
      offsets[i] = lane.ticks() - lanes[0].ticks();
      first[i] =
          lane.from() == null ? 0 : crossing.names.require(lane.from(), crossing.kind, owner);
      last[i] =
          lane.to() == null
              ? crossing.lanes.size() - 1
              : crossing.names.require(lane.to(), crossing.kind, owner);
      if (first[i] > last[i]) {
        throw new InvalidInputException(
            owner
                + " runs from '"
                + lane.from()
                + "' to '"
                + lane.to()
                + "'; swap them, as 'from' is the end with the lower "
                + crossing.letter);
      }
    }
  }

  public int count() {
    return lanes.length;
  }

  public String name(int lane) {
    return lanes[lane].name();
  }

  public CodeIndex names() {
    return names;
  }

  /** The lane of that name, or an error that blames the owner. */
  public int index(@Nullable String name, String owner) {
    return names.require(name, kind, owner);
  }

  /** The coordinate of lane 0 in ticks. */
  public long origin() {
    return lanes[0].ticks();
  }

  /** The first crossing lane that this one reaches. */
  public int first(int lane) {
    return first[lane];
  }

  /** The last crossing lane that this one reaches. */
  public int last(int lane) {
    return last[lane];
  }

  /** The only direction allowed, or null for a two-way lane. */
  public @Nullable Direction direction(int lane) {
    return lanes[lane].direction();
  }

  /** Refuses a coordinate in ticks that lies before the first lane or beyond the last. */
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

  /** Each lane's coordinate in ticks from lane 0. Not a copy. */
  public long[] offsets() {
    return offsets;
  }

  /** The last lane at or below an offset that is not negative. */
  int laneAtOrBelow(long offset) {
    int found = Arrays.binarySearch(offsets, offset);
    return found >= 0 ? found : -found - 2;
  }

  double toUnits(long offset) {
    return Lengths.toUnits(origin() + offset);
  }

  /** The offset of a coordinate that must lie on a lane of the other axis. */
  long offsetOn(Axis other, int lane, double units, String owner) {
    long offset = Lengths.toTicks(units, letter + " of " + owner) - origin();
    long low = offsets[other.first(lane)];
    long high = offsets[other.last(lane)];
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
              + other.name(lane)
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

  /** Takes lanes with distinct names, by rising coordinate. */
  public static final class Builder {
    private final String kind;
    private final String letter;
    private final CodeIndex names = new CodeIndex();
    private final List<Lane> lanes = new ArrayList<>();

    public Builder(String kind, String letter) {
      this.kind = kind;
      this.letter = letter;
    }

    public void add(
        String name,
        long ticks,
        @Nullable String from,
        @Nullable String to,
        @Nullable Direction direction) {
      names.putIfAbsent(name, lanes.size());
      lanes.add(new Lane(name, ticks, from, to, direction));
    }

    public Axis build(Builder crossing) {
      return new Axis(this, crossing);
    }
  }
}
