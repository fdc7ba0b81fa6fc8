package io.pickpath.internal.sweep;

import io.pickpath.internal.floor.ChainMap;
import io.pickpath.internal.floor.ClosedSpans;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.floor.GridFloor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the program for some stops: that of the whole floor, or on a grid a cropped one. */
final class Programs {
  /** A floor with no more states than this is swept whole: cropping would take longer. */
  private static final long STATES_NOT_WORTH_CROPPING = 16_000;

  /** Larger and wider grids are always cropped, so that all of them share a few tables. */
  private static final int MOST_CROSSINGS_SWEPT_WHOLE = 600;

  private static final int WIDEST_GRID_SWEPT_WHOLE = 6;

  /** Hardly a list needs the tables for more. */
  private static final int LARGEST_PREPARED_MODULUS = 8;

  private Programs() {}

  /** Null if the floor is too wide around these stops, which must be connected. */
  static @Nullable ChainStops place(Floor floor, long[] stops, boolean isOpen) {
    FloorProgram whole = whole(floor, isOpen);
    long states = whole == null ? Long.MAX_VALUE : whole.program().states();
    if (floor instanceof GridFloor grid
        && canCrop(floor)
        && states > STATES_NOT_WORTH_CROPPING / (isOpen ? 4 : 1)) {
      GridCropper cropper = new GridCropper(grid, stops);
      // A small gain would not make up for splitting a wave between two sets of tables.
      if (cropper.width() <= Schedule.maxWidth(isOpen) && cropper.states() < states - states / 3) {
        return cropper.stops();
      }
    }
    ClosedSpans closed = whole == null ? null : whole.closedSpans(floor);
    if (whole == null || closed == null || closed.hasPoint()) {
      return null;
    }
    int[] steps = new int[stops.length];
    long[] offsets = new long[stops.length];
    whole.locate(stops, steps, offsets);
    // Stops that no walkway leads to are all at one place, and any place will do for that.
    return steps[0] == ChainMap.NONE
        ? new ChainStops(whole.program(), new int[stops.length], new long[stops.length], closed)
        : new ChainStops(whole.program(), steps, offsets, closed);
  }

  /** Those that {@link #place} may use on a floor. */
  static List<Schedule> schedules(Floor floor, boolean isOpen) {
    List<Schedule> schedules = new ArrayList<>();
    FloorProgram whole = whole(floor, isOpen);
    if (whole != null) {
      Schedule schedule = whole.program().firstSchedule(isOpen);
      while (schedule != null && schedule.choices.modulus() <= LARGEST_PREPARED_MODULUS) {
        schedules.add(schedule);
        schedule = floor.isSymmetric() ? null : schedule.refined(isOpen);
      }
    }
    if (floor instanceof GridFloor grid && canCrop(floor)) {
      for (int rows = 1; rows <= Math.min(narrowSide(grid), Schedule.maxWidth(isOpen)); rows++) {
        schedules.add(Schedule.strip(rows));
      }
    }
    return schedules;
  }

  /** A one-way walkway may force a route onto walkways that cropping would drop. */
  static boolean canCrop(Floor floor) {
    return floor instanceof GridFloor && floor.isSymmetric();
  }

  /** Spares such a floor the search for an order. */
  static boolean isSurelyTooWide(Floor floor) {
    return floor.withoutClosures() instanceof GridFloor grid
        && grid.isComplete()
        && narrowSide(grid) > Schedule.MAX_WIDTH;
  }

  static int narrowSide(GridFloor grid) {
    return Math.min(grid.aisleCount(), grid.crossAisleCount());
  }

  private static @Nullable FloorProgram whole(Floor floor, boolean isOpen) {
    if (floor.withoutClosures() instanceof GridFloor grid
        && canCrop(floor)
        && (grid.aisleCount() * grid.crossAisleCount() > MOST_CROSSINGS_SWEPT_WHOLE
            || (grid.isComplete() && narrowSide(grid) > WIDEST_GRID_SWEPT_WHOLE))) {
      return null;
    }
    FloorProgram whole = isSurelyTooWide(floor) ? null : FloorProgram.of(floor);
    boolean fits =
        whole != null
            && whole.program().width() <= Schedule.maxWidth(isOpen)
            && (!canCrop(floor) || whole.program().schedule.surelyFits(isOpen));
    return fits ? whole : null;
  }
}
