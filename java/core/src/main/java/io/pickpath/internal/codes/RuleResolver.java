package io.pickpath.internal.codes;

import io.pickpath.InvalidInputException;
import io.pickpath.internal.Limits;
import io.pickpath.internal.codes.CodePattern.Part;
import io.pickpath.internal.floor.Axis;
import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.floor.Site;
import io.pickpath.internal.names.CodeIndex;
import io.pickpath.internal.names.Codes;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A location rule applied to one storey. Immutable and thread-safe. */
public final class RuleResolver {
  private final Site site;
  private final int storey;
  private final GridFloor floor;
  private final CodePattern pattern;
  private final Part[] parts;
  private final Bays bays;
  private final CodeIndex aliases = new CodeIndex();
  private final BitSet covered = new BitSet();
  private final int fixedAisle;

  public RuleResolver(
      Site site,
      int storey,
      CodePattern pattern,
      Bays bays,
      Map<String, String> aliases,
      List<String> onlyAisles,
      @Nullable String fixedAisle) {
    this.site = site;
    this.storey = storey;
    this.floor = (GridFloor) site.plan(storey);
    this.pattern = pattern;
    this.parts = pattern.parts(site.storeyName(storey));
    this.bays = bays;
    Axis aisles = floor.aisles();
    String owner = "the " + pattern;
    for (Map.Entry<String, String> alias : aliases.entrySet()) {
      int aisle = aisles.index(alias.getValue(), owner);
      long earlier = this.aliases.putIfAbsent(Codes.fold(alias.getKey()), aisle);
      if (earlier != CodeIndex.ABSENT && earlier != aisle) {
        throw new InvalidInputException(
            owner + " gives the alias '" + alias.getKey() + "' two aisles; keep one");
      }
    }
    covered.set(0, onlyAisles.isEmpty() ? aisles.count() : 0);
    for (String aisle : onlyAisles) {
      covered.set(aisles.index(aisle, owner));
    }
    this.fixedAisle = fixedAisle == null ? -1 : aisles.index(fixedAisle, owner);
    for (long y : bays.anchors()) {
      floor.crossAisles().requireWithin(y, owner);
    }
  }

  /** The place of a folded code, or {@link CodeIndex#ABSENT}. */
  long find(String code) {
    Outcome outcome = read(code, false);
    return outcome.ambiguous || outcome.place == CodeIndex.ABSENT
        ? CodeIndex.ABSENT
        : site.place(storey, outcome.place);
  }

  /** The level of a folded code that the rule covers, which may be empty; else null. */
  @Nullable String level(String code) {
    Outcome outcome = read(code, true);
    return outcome.ambiguous || outcome.place == CodeIndex.ABSENT ? null : outcome.level;
  }

  /** The name of its storey; empty on a layout without storeys. */
  String storey() {
    return site.storeyName(storey);
  }

  /** Why a folded code that has the pattern's shape is not covered; null if it has another. */
  @Nullable String objection(String code) {
    Outcome outcome = read(code, false);
    if (outcome.ambiguous) {
      return "the " + pattern + " can read it in more than one way; give its fields widths";
    }
    if (outcome.strayAisle < 0) {
      return null;
    }
    String aisle =
        "aisle '"
            + floor.aisles().name(outcome.strayAisle)
            + "'"
            + (storey().isEmpty() ? "" : " of storey '" + storey() + "'");
    return "by the "
        + pattern
        + ", "
        + aisle
        + (pattern.hasBay() ? " has no bay " + outcome.strayBay : " does not reach its y");
  }

  private Outcome read(String code, boolean wantsLevel) {
    Outcome outcome = new Outcome(wantsLevel);
    if (code.length() <= Limits.MAX_NAME_LENGTH
        && !CodeReader.read(parts, code, fixedAisle, outcome)) {
      outcome.ambiguous = true;
    }
    return outcome;
  }

  @Override
  public String toString() {
    return pattern.toString();
  }

  private final class Outcome implements CodeReader.Readings {
    private long place = CodeIndex.ABSENT;
    private boolean ambiguous;
    private int strayAisle = -1;
    private int strayBay;
    private String level = "";
    private final boolean wantsLevel;

    Outcome(boolean wantsLevel) {
      this.wantsLevel = wantsLevel;
    }

    @Override
    public boolean wantsLevel() {
      return wantsLevel;
    }

    @Override
    public int aisle(String text) {
      long aisle = aliases.findIgnoringZeros(text);
      if (aisle == CodeIndex.ABSENT) {
        aisle = floor.aisles().names().findIgnoringZeros(text);
      }
      return aisle != CodeIndex.ABSENT && covered.get((int) aisle) ? (int) aisle : -1;
    }

    @Override
    public void accept(int aisle, int bay, String levelRead) {
      long y = bays.y(bay);
      if (y == Bays.NO_SUCH_BAY || !floor.aisleReaches(aisle, y - floor.crossAisles().origin())) {
        strayAisle = aisle;
        strayBay = bay;
      } else {
        long read = floor.placeOnAisle(aisle, y - floor.crossAisles().origin());
        ambiguous |= place != CodeIndex.ABSENT && place != read;
        place = read;
        level = level.isEmpty() ? levelRead : level;
      }
    }
  }
}
