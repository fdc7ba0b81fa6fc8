package io.pickpath;

import io.pickpath.internal.Limits;
import io.pickpath.internal.floor.Axis;
import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.floor.Site;
import io.pickpath.internal.floor.Storey;
import io.pickpath.internal.floor.WalkwaySpec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Parallel aisles joined by cross aisles. Aisles have no width: facing slots are one point. */
public final class AisleLayout implements Layout {
  private final List<Aisle> aisles;
  private final List<CrossAisle> crossAisles;
  private final GridFloor plan;
  private final String storey;
  private final @Nullable Times times;
  private final Site site;

  private AisleLayout(Builder builder, GridFloor plan, String storey) {
    this.aisles = List.copyOf(builder.aisles.values());
    this.crossAisles = List.copyOf(builder.crossAisles.values());
    this.plan = plan;
    this.storey = storey;
    this.times = builder.times;
    this.site = Site.of(new Storey("", plan, plan::pace), times);
  }

  /** A builder that needs an aisle, two cross aisles and a depot, given in any order. */
  public static Builder builder() {
    return new Builder();
  }

  /** The aisles, by rising x. */
  public List<Aisle> aisles() {
    return aisles;
  }

  /** The cross aisles, by rising y. */
  public List<CrossAisle> crossAisles() {
    return crossAisles;
  }

  /** See {@link Builder#aislesAlongX}. */
  public boolean hasAislesAlongX() {
    return plan.aisles().runsAlongX();
  }

  @Override
  public Point depot() {
    return plan.position(plan.depot()).onStorey(storey);
  }

  /** One walkway for each of {@link #aisles}, then one for each of {@link #crossAisles}. */
  @Override
  public List<Walkway> walkways() {
    List<Walkway> walkways = new ArrayList<>();
    Axis along = plan.aisles();
    for (int a = 0; a < aisles.size(); a++) {
      walkways.add(
          walkway(
              aisles.get(a).spec(),
              plan.crossing(a, along.first(a)),
              plan.crossing(a, along.last(a))));
    }
    Axis across = plan.crossAisles();
    for (int c = 0; c < crossAisles.size(); c++) {
      walkways.add(
          walkway(
              crossAisles.get(c).spec(),
              plan.crossing(across.first(c), c),
              plan.crossing(across.last(c), c)));
    }
    return List.copyOf(walkways);
  }

  @Override
  public Optional<Times> times() {
    return Optional.ofNullable(times);
  }

  GridFloor plan() {
    return plan;
  }

  Site site() {
    return site;
  }

  Storey asStorey() {
    return new Storey(storey, plan, plan::pace);
  }

  private Walkway walkway(WalkwaySpec spec, long low, long high) {
    boolean falling = spec.direction() == Direction.DOWN || spec.direction() == Direction.LEFT;
    return new Walkway(
        spec.name(),
        plan.position(falling ? high : low).onStorey(storey),
        plan.position(falling ? low : high).onStorey(storey),
        spec.direction() != null);
  }

  /** Collects a layout. A call that is wrong in itself throws {@link InvalidInputException}. */
  public static final class Builder {
    private final Map<Double, Aisle> aisles = new TreeMap<>();
    private final Map<Double, CrossAisle> crossAisles = new TreeMap<>();
    private final Set<String> labels = new HashSet<>();
    private @Nullable String depotWalkway;
    private boolean depotIsOnAisle;
    private double depotCoordinate;

    private boolean alongX;
    private @Nullable Times times;

    private Builder() {}

    /**
     * Whether the aisles run along x on the site's own plan. Aisles, cross aisles, bays and the
     * depot are still given with x across the aisles and y along them. In each {@link Point}, and
     * for a location near one, the two change places, so that these match the plan.
     */
    public Builder aislesAlongX(boolean alongX) {
      this.alongX = alongX;
      return this;
    }

    /** Adds a two-way aisle that spans every cross aisle. */
    public Builder aisle(String name, double x) {
      return aisle(Aisle.at(name, x));
    }

    /** Adds an aisle. Its name and its x must be new. */
    public Builder aisle(Aisle aisle) {
      Limits.requireAtMost(aisles.size() + 1L, Limits.MAX_AISLES, "aisles", "split the site");
      requireNew(aisle.spec(), aisles.get(aisle.x()), "x");
      aisles.put(aisle.x(), aisle);
      return this;
    }

    /** Adds a two-way cross aisle that spans every aisle. */
    public Builder crossAisle(String name, double y) {
      return crossAisle(CrossAisle.at(name, y));
    }

    /** Adds a cross aisle. Its name and its y must be new. */
    public Builder crossAisle(CrossAisle crossAisle) {
      Limits.requireAtMost(
          crossAisles.size() + 1L, Limits.MAX_CROSS_AISLES, "cross aisles", "split the site");
      requireNew(crossAisle.spec(), crossAisles.get(crossAisle.y()), "y");
      crossAisles.put(crossAisle.y(), crossAisle);
      return this;
    }

    /** Puts the depot anywhere on an aisle. */
    public Builder depot(String aisle, double y) {
      depotWalkway = Limits.requireName(aisle, "depot's aisle");
      depotCoordinate = Point.rounded(y, "y of the depot");
      depotIsOnAisle = true;
      return this;
    }

    /** Puts the depot anywhere on a cross aisle. */
    public Builder depotOnCrossAisle(String crossAisle, double x) {
      depotWalkway = Limits.requireName(crossAisle, "depot's cross aisle");
      depotCoordinate = Point.rounded(x, "x of the depot");
      depotIsOnAisle = false;
      return this;
    }

    /** Makes seconds the cost on this layout, in place of length. */
    public Builder times(Times times) {
      this.times = Objects.requireNonNull(times, "times");
      return this;
    }

    /**
     * The layout.
     *
     * @throws InvalidInputException if a part is missing or names one that does not exist
     */
    public AisleLayout build() {
      return build("");
    }

    AisleLayout buildStorey(String storey) {
      StoreyLayout.requireBare(depotWalkway == null && times == null);
      return build(storey);
    }

    private AisleLayout build(String storey) {
      if (aisles.isEmpty()) {
        throw new InvalidInputException("the layout has no aisle; add at least one");
      }
      if (crossAisles.size() < 2) {
        throw new InvalidInputException(
            "the layout has "
                + crossAisles.size()
                + " of the 2 cross aisles that its aisles need as ends; where they are dead ends,"
                + " add a cross aisle there with the same aisle as 'from' and 'to'");
      }
      if (depotWalkway == null && storey.isEmpty()) {
        throw new InvalidInputException("the layout has no depot; say where routes start and end");
      }
      Limits.requireAtMost(
          (long) aisles.size() * crossAisles.size(),
          Limits.MAX_CROSSINGS,
          "crossings (aisles times cross aisles)",
          "split the site");
      Axis.Builder along = new Axis.Builder("aisle", alongX ? "y" : "x");
      for (Aisle aisle : aisles.values()) {
        along.add(aisle.spec());
      }
      Axis.Builder across = new Axis.Builder("cross aisle", alongX ? "x" : "y");
      for (CrossAisle crossAisle : crossAisles.values()) {
        across.add(crossAisle.spec());
      }
      GridFloor plan = GridFloor.of(along.build(across), across.build(along));
      if (depotWalkway != null) {
        plan =
            plan.withDepot(
                depotIsOnAisle
                    ? plan.placeOnAisle(depotWalkway, depotCoordinate, "the depot")
                    : plan.placeOnCrossAisle(depotWalkway, depotCoordinate, "the depot"));
      }
      return new AisleLayout(this, plan, storey);
    }

    private void requireNew(WalkwaySpec spec, @Nullable Object atSameCoordinate, String axis) {
      if (labels.contains(spec.label())) {
        throw new InvalidInputException(spec.label() + " is given twice; give each its own name");
      }
      if (atSameCoordinate != null) {
        throw new InvalidInputException(
            spec.label()
                + " and "
                + atSameCoordinate
                + " are both at "
                + axis
                + " = "
                + spec.coordinate()
                + "; make them one "
                + spec.kind()
                + ", or describe the floor as a graph");
      }
      labels.add(spec.label());
    }
  }
}
