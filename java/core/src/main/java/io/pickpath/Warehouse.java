package io.pickpath;

import io.pickpath.internal.Lengths;
import io.pickpath.internal.Limits;
import io.pickpath.internal.codes.ListedLocations;
import io.pickpath.internal.codes.Located;
import io.pickpath.internal.codes.Locations;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.floor.SegmentIndex;
import io.pickpath.internal.floor.Site;
import io.pickpath.internal.names.CodeIndex;
import io.pickpath.internal.sweep.SweepRouting;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A layout and its locations. Immutable and thread-safe.
 *
 * <p>A code is looked up exactly as given; failing that, without regard to padding and letter case
 * if that leaves no doubt; failing that, by the first {@link LocationRule} that covers it.
 */
@SuppressWarnings("exports")
public final class Warehouse extends Located {
  private final Layout layout;
  private final ListResolver resolver;

  private Warehouse(Layout layout, Locations locations) {
    super(locations);
    this.layout = layout;
    this.resolver = new ListResolver(locations);
  }

  /** A builder for the locations of a layout. */
  public static Builder builder(Layout layout) {
    return new Builder(layout, new ListedLocations(siteOf(layout).floor()));
  }

  /**
   * A builder that holds this warehouse's locations and rules, to add or remove some. What it
   * builds shares the compiled floor and all that routers have prepared for it.
   */
  public Builder toBuilder() {
    return new Builder(layout, resolver.locations().edit());
  }

  /** The layout. */
  public Layout layout() {
    return layout;
  }

  /** Whether the code names a location, listed or by rule. */
  public boolean contains(String code) {
    return resolver.find(code) != CodeIndex.ABSENT;
  }

  /**
   * The point on a walkway from which a location is picked.
   *
   * @throws UnknownLocationException if the code names no location
   */
  public Point position(String code) {
    return resolver.floor().position(resolver.require(code, "location"));
  }

  /**
   * The length of the best walk from one location to another: the shortest, or with {@link Times}
   * the quickest. It is infinite if there is none.
   *
   * @throws UnknownLocationException if a code names no location
   */
  public double distance(String from, String to) {
    Floor floor = resolver.floor();
    long[] stops = {resolver.require(from, "location"), resolver.require(to, "location")};
    long cost = floor.distance(stops[0], stops[1]);
    if (cost == Floor.UNREACHABLE) {
      return Double.POSITIVE_INFINITY;
    }
    return Lengths.toUnits(floor.timing().isTimed() ? floor.lengths(stops)[0] : cost);
  }

  /**
   * The few candidates that are nearest to a location, the nearest first; of equally near ones, the
   * earlier. With {@link Times}, nearest means quickest to reach, the shelf level included. A
   * candidate that no walk leads to is left out.
   *
   * @throws UnknownLocationException if a code names no location
   */
  public List<String> nearest(String from, Collection<String> candidates, int count) {
    if (count < 0) {
      throw new InvalidInputException("the count is " + count + "; use 0 or more");
    }
    return resolver.nearest(from, candidates.toArray(new String[0]), count);
  }

  /** The listed codes, in the order given. Codes that only a rule covers are not among them. */
  public List<String> codes() {
    return resolver.locations().listed().codes();
  }

  /** Up to three known codes that this one may be a misspelling of, the closest first. */
  public List<String> nearMatches(String code) {
    return resolver.locations().nearMatches(code);
  }

  /**
   * Why no {@link LocationRule} covers an unknown code, as a phrase for a message. Empty if the
   * code is known or there are no rules.
   */
  public Optional<String> whyNoRuleCovers(String code) {
    return contains(code) ? Optional.empty() : resolver.locations().whyNoRuleCovers(code);
  }

  /** The listed codes that no tour from the depot and back can visit. */
  public List<String> unreachableCodes() {
    return resolver.unreachableCodes();
  }

  /**
   * The most junctions that the solver {@code sweep} must hold open at once on this floor; on a
   * grid, the number of cross aisles or of aisles, whichever is less. Up to about 6, a list takes
   * microseconds. Empty if the floor is too large or wide to tell.
   */
  public OptionalInt width() {
    return SweepRouting.width(resolver.floor());
  }

  ListResolver resolver() {
    return resolver;
  }

  private static Site siteOf(Layout layout) {
    if (layout instanceof StoreyLayout storeys) {
      return storeys.site();
    }
    return layout instanceof AisleLayout grid ? grid.site() : ((GraphLayout) layout).site();
  }

  /**
   * Collects locations. A call that is wrong throws {@link InvalidInputException} at once. A code
   * may be given again, but only for the same point.
   */
  public static final class Builder {
    private static final int UNSAID = -1;

    private final Layout layout;
    private final Site site;
    private final ListedLocations listed;
    private final Map<Integer, SegmentIndex> walkways = new HashMap<>();
    private final Map<Integer, SegmentIndex> aisles = new HashMap<>();
    private int storey;

    private Builder(Layout layout, ListedLocations listed) {
      this.layout = layout;
      this.site = siteOf(layout);
      this.listed = listed;
      this.storey = site.storeyCount() > 1 ? UNSAID : 0;
    }

    /** Puts the locations and rules that follow on this storey of a {@link StoreyLayout}. */
    public Builder storey(String name) {
      if (!(layout instanceof StoreyLayout)) {
        throw new InvalidInputException(
            "the layout has no storeys, so none is named " + Limits.quote(name) + "; add them");
      }
      storey = site.storeyIndex(name, "a location");
      return this;
    }

    /** Adds a location on an aisle of an {@link AisleLayout}. */
    public Builder location(String code, String aisle, double y) {
      String owner = owner(code);
      return add(code, grid(owner).plan().placeOnAisle(aisle, y, owner));
    }

    /** Adds a location at a node of a {@link GraphLayout}. */
    public Builder locationAtNode(String code, String node) {
      String owner = owner(code);
      if (!(plan(owner) instanceof GraphLayout graph)) {
        throw new InvalidInputException(
            owner
                + " names a node, but the layout has aisles; give its aisle and y, or its x and y");
      }
      return add(code, graph.plan().placeAtNode(node, owner));
    }

    /**
     * Adds a location at the nearest point of the walkway nearest to x, y; ties go to the first.
     */
    public Builder locationNear(String code, double x, double y) {
      String owner = owner(code);
      Layout plan = plan(owner);
      Point point = Point.checked(x, y, owner);
      int walkway =
          walkways.computeIfAbsent(storey, key -> new SegmentIndex(plan.walkways())).nearest(point);
      return add(
          code,
          plan instanceof AisleLayout grid
              ? grid.plan().placeNear(walkway, point)
              : ((GraphLayout) plan).plan().placeNear(walkway, point));
    }

    /**
     * Adds a location at the nearest point of the aisle nearest to x, y on an {@link AisleLayout}.
     * A bin at the end of a rack is picked from its aisle, though the cross aisle may be nearer.
     */
    public Builder locationNearAisle(String code, double x, double y) {
      String owner = owner(code);
      AisleLayout grid = grid(owner);
      Point point = Point.checked(x, y, owner);
      SegmentIndex index =
          aisles.computeIfAbsent(
              storey, key -> new SegmentIndex(grid.walkways().subList(0, grid.aisles().size())));
      return add(code, grid.plan().placeNear(index.nearest(point), point));
    }

    /** Gives a location that was added its shelf level, for {@link Times#level}. */
    public Builder level(String code, String level) {
      listed.setLevel(code, Limits.requireName(level, "level"));
      return this;
    }

    /** Removes a listed location, given exactly as listed. A rule may still cover its code. */
    public Builder remove(String code) {
      listed.remove(code);
      return this;
    }

    /** Adds a rule that finds locations on an {@link AisleLayout} from their codes alone. */
    public Builder rule(LocationRule rule) {
      grid("the " + rule);
      listed.add(rule.resolverOn(site, storey));
      return this;
    }

    /** The warehouse. */
    public Warehouse build() {
      return new Warehouse(layout, listed.build());
    }

    /** The layout of the present storey. */
    private Layout plan(String owner) {
      if (storey == UNSAID) {
        throw new InvalidInputException(
            owner + " has no storey, and the layout has several; name its storey first");
      }
      return layout instanceof StoreyLayout storeys ? storeys.storey(storey) : layout;
    }

    private AisleLayout grid(String owner) {
      if (plan(owner) instanceof AisleLayout grid) {
        return grid;
      }
      throw new InvalidInputException(
          owner
              + " needs an aisle, but the layout is a graph; give locations by node, or by x and"
              + " y");
    }

    private String owner(String code) {
      boolean hasStorey = layout instanceof StoreyLayout && storey != UNSAID;
      return ListedLocations.label(code)
          + (hasStorey ? " on storey " + Limits.quote(site.storeyName(storey)) : "");
    }

    private Builder add(String code, long onPlan) {
      listed.add(code, site.place(storey, onPlan));
      return this;
    }
  }
}
