package io.pickpath;

import io.pickpath.internal.Limits;
import io.pickpath.internal.codes.Located;
import io.pickpath.internal.codes.Locations;
import io.pickpath.internal.codes.RuleResolver;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.floor.SegmentIndex;
import io.pickpath.internal.names.CodeIndex;
import io.pickpath.internal.sweep.SweepRouting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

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
    return new Builder(layout);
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
   * microseconds. Empty if there are one-way walkways, or the floor is too large or wide to tell.
   */
  public OptionalInt width() {
    return SweepRouting.width(resolver.floor());
  }

  ListResolver resolver() {
    return resolver;
  }

  /**
   * Collects locations. A call that is wrong throws {@link InvalidInputException} at once. A code
   * may be given again, but only for the same point.
   */
  public static final class Builder {
    private final Layout layout;
    private final Floor floor;
    private final CodeIndex listed = new CodeIndex();
    private final List<RuleResolver> rules = new ArrayList<>();
    private @Nullable SegmentIndex walkways;
    private @Nullable SegmentIndex aisles;

    private Builder(Layout layout) {
      this.layout = layout;
      this.floor =
          layout instanceof AisleLayout grid ? grid.floor() : ((GraphLayout) layout).floor();
    }

    /** Adds a location on an aisle of an {@link AisleLayout}. */
    public Builder location(String code, String aisle, double y) {
      String owner = owner(code);
      return add(code, aisles(owner).floor().placeOnAisle(aisle, y, owner));
    }

    /** Adds a location at a node of a {@link GraphLayout}. */
    public Builder locationAtNode(String code, String node) {
      String owner = owner(code);
      if (!(layout instanceof GraphLayout graph)) {
        throw new InvalidInputException(
            owner
                + " names a node, but the layout has aisles; give its aisle and y, or its x and y");
      }
      return add(code, graph.floor().placeAtNode(node, owner));
    }

    /**
     * Adds a location at the nearest point of the walkway nearest to x, y; ties go to the first.
     */
    public Builder locationNear(String code, double x, double y) {
      Point point = Point.checked(x, y, owner(code));
      if (walkways == null) {
        walkways = new SegmentIndex(layout.walkways());
      }
      return add(code, floor.placeNear(walkways.nearest(point), point));
    }

    /**
     * Adds a location at the nearest point of the aisle nearest to x, y on an {@link AisleLayout}.
     * A bin at the end of a rack is picked from its aisle, though the cross aisle may be nearer.
     */
    public Builder locationNearAisle(String code, double x, double y) {
      String owner = owner(code);
      int count = aisles(owner).aisles().size();
      Point point = Point.checked(x, y, owner);
      if (aisles == null) {
        aisles = new SegmentIndex(layout.walkways().subList(0, count));
      }
      return add(code, floor.placeNear(aisles.nearest(point), point));
    }

    /** Adds a rule that finds locations on an {@link AisleLayout} from their codes alone. */
    public Builder rule(LocationRule rule) {
      Limits.requireAtMost(
          rules.size() + 1L, Limits.MAX_RULES, "location rules", "list the locations");
      rules.add(rule.resolverOn(aisles("the " + rule).floor()));
      return this;
    }

    /** The warehouse. */
    public Warehouse build() {
      return new Warehouse(layout, new Locations(floor, listed.copy(), rules));
    }

    private AisleLayout aisles(String owner) {
      if (layout instanceof AisleLayout grid) {
        return grid;
      }
      throw new InvalidInputException(
          owner
              + " needs an aisle, but the layout is a graph; give locations by node, or by x and"
              + " y");
    }

    private static String owner(String code) {
      return "location '" + Limits.requireName(code, "location code") + "'";
    }

    private Builder add(String code, long place) {
      if (listed.findExactly(code) == CodeIndex.ABSENT) {
        Limits.requireAtMost(
            listed.size() + 1L, Limits.MAX_LOCATIONS, "locations", "use a location rule");
      }
      long earlier = listed.putIfAbsent(code, place);
      if (earlier != CodeIndex.ABSENT && earlier != place) {
        throw new InvalidInputException(
            owner(code)
                + " is given twice, at "
                + floor.position(earlier)
                + " and at "
                + floor.position(place)
                + "; keep one of them");
      }
      return this;
    }
  }
}
