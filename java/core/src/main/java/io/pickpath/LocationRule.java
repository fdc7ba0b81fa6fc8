package io.pickpath;

import io.pickpath.internal.Lengths;
import io.pickpath.internal.Limits;
import io.pickpath.internal.codes.Bays;
import io.pickpath.internal.codes.CodePattern;
import io.pickpath.internal.codes.RuleResolver;
import io.pickpath.internal.floor.Site;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds a location from its code, so that a regular site needs no list of locations. Immutable.
 *
 * <p>In a pattern such as <code>{aisle}-{bay}-{level}</code>, <code>{aisle}</code> is the name of
 * an aisle, <code>{bay}</code> is a number, <code>{level}</code> is the shelf level for {@link
 * Times#level}, and on a storey <code>{storey}</code> is its name. Any other field is a run of
 * letters and digits that does not change the walk. <code>{bay:3}</code> has exactly three
 * characters, and <code>{level?}
 * </code> may be absent. Letter case, padding and leading zeros do not matter. A code that could be
 * read as two different points, or that lies beyond its aisle, is unknown.
 */
public final class LocationRule {
  private final CodePattern pattern;
  private final Bays bays;
  private final Map<String, String> aliases;
  private final List<String> onlyAisles;
  private final @Nullable String fixedAisle;

  private LocationRule(Builder builder, Bays bays) {
    this.pattern = builder.pattern;
    this.bays = bays;
    this.aliases = new LinkedHashMap<>(builder.aliases);
    this.onlyAisles = builder.onlyAisles;
    this.fixedAisle = builder.fixedAisle;
  }

  /**
   * A builder for codes of this pattern.
   *
   * @throws InvalidInputException if the pattern is malformed
   */
  public static Builder builder(String pattern) {
    return new Builder(CodePattern.parse(pattern));
  }

  RuleResolver resolverOn(Site site, int storey) {
    return new RuleResolver(site, storey, pattern, bays, aliases, onlyAisles, fixedAisle);
  }

  @Override
  public String toString() {
    return pattern.toString();
  }

  /** Collects a rule. A call that is wrong in itself throws {@link InvalidInputException}. */
  public static final class Builder {
    private final CodePattern pattern;
    private final TreeMap<Integer, Long> anchors = new TreeMap<>();
    private final Map<String, String> aliases = new LinkedHashMap<>();
    private List<String> onlyAisles = List.of();
    private long pitch;
    private boolean facing;
    private int lastBay = Integer.MAX_VALUE;
    private @Nullable String fixedAisle;
    private @Nullable Long fixedY;

    private Builder(CodePattern pattern) {
      this.pattern = pattern;
    }

    /**
     * Says where a bay lies; higher numbers follow it at the pitch. Give the first bay, and each
     * after which the numbers or the racks have a gap, as at a cross aisle.
     */
    public Builder bayAt(int bay, double y) {
      long ticks = Lengths.toTicks(y, "y of bay " + bay);
      require(bay >= 0, "places bay " + bay + "; bay numbers start at 0");
      require(anchors.putIfAbsent(bay, ticks) == null, "places bay " + bay + " twice; keep one");
      return this;
    }

    /** The step in y from one position to the next; negative where numbers rise as y falls. */
    public Builder bayPitch(double pitch) {
      this.pitch = Lengths.toTicks(pitch, "the bay pitch");
      require(this.pitch != 0, "has the bay pitch " + pitch + "; use at least 0.001 either way");
      return this;
    }

    /** Whether bays face each other in pairs, from each {@link #bayAt}: 1 and 2, 3 and 4. */
    public Builder oddEvenFacing(boolean facing) {
      this.facing = facing;
      return this;
    }

    /** The highest bay number. Without it, bays go on to the end of the aisle. */
    public Builder lastBay(int bay) {
      lastBay = bay;
      return this;
    }

    /** Reads this text in a code as an aisle of another name, as where two racks share an aisle. */
    public Builder aisleAlias(String textInCode, String aisle) {
      Limits.requireName(textInCode, "aisle alias");
      String earlier = aliases.putIfAbsent(textInCode, Limits.requireName(aisle, "alias's aisle"));
      require(
          earlier == null || earlier.equals(aisle),
          "gives the alias '" + textInCode + "' two aisles; keep one");
      return this;
    }

    /** Limits the rule to these aisles, so that others can have another, such as counting down. */
    public Builder onlyAisles(Collection<String> aisles) {
      require(!aisles.isEmpty(), "is limited to no aisle at all; name at least one");
      onlyAisles = List.copyOf(aisles);
      return this;
    }

    /** The aisle of every code, for a pattern without <code>{aisle}</code>. */
    public Builder fixedAisle(String aisle) {
      require(!pattern.hasAisle(), "has both {aisle} and a fixed aisle; keep one");
      fixedAisle = Limits.requireName(aisle, "fixed aisle");
      return this;
    }

    /** The y of every code, for a pattern without <code>{bay}</code>. */
    public Builder fixedY(double y) {
      require(!pattern.hasBay(), "has both {bay} and a fixed y; keep one");
      fixedY = Lengths.toTicks(y, "the fixed y");
      return this;
    }

    /**
     * The rule.
     *
     * @throws InvalidInputException if it does not say which aisle and y a code has
     */
    public LocationRule build() {
      require(
          pattern.hasAisle() || fixedAisle != null, "names no aisle; add {aisle} or a fixed aisle");
      if (fixedY != null) {
        require(anchors.isEmpty() && pitch == 0, "places bays but has no {bay}; add it");
        return new LocationRule(this, new Bays(new TreeMap<>(Map.of(0, fixedY)), 0, false, 0));
      }
      require(pattern.hasBay(), "gives no y; add {bay} or a fixed y");
      require(!anchors.isEmpty(), "does not say where its first bay lies; give that bay and its y");
      require(pitch != 0, "has no bay pitch; give the distance from one bay to the next");
      require(
          lastBay >= anchors.lastKey(),
          "ends at bay "
              + lastBay
              + " but places bay "
              + anchors.lastKey()
              + "; raise the last bay");
      return new LocationRule(this, new Bays(anchors, pitch, facing, lastBay));
    }

    private void require(boolean holds, String otherwise) {
      if (!holds) {
        throw new InvalidInputException("the " + pattern + " " + otherwise);
      }
    }
  }
}
