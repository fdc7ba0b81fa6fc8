package io.pickpath.slotting;

import io.pickpath.internal.Limits;
import io.pickpath.internal.names.Codes;
import java.util.Objects;
import java.util.Optional;

/** A location that holds an item, or could. Immutable. */
public final class Slot {
  private final String location;
  private final String item;
  private final String type;
  private final boolean isFixed;

  private Slot(String location, String item, String type, boolean isFixed) {
    this.location = location;
    this.item = item;
    this.type = type;
    this.isFixed = isFixed;
  }

  /** A free slot without a type. */
  public static Slot at(String location) {
    return new Slot(Limits.requireName(location, "location"), "", "", false);
  }

  /** This slot with an item in it. For several items, give the slot once with each. */
  public Slot holding(String item) {
    return new Slot(location, Codes.strip(Limits.requireName(item, "item")), type, isFixed);
  }

  /** This slot with a type. An item moves only to a slot of the type that it has now. */
  public Slot ofType(String type) {
    return new Slot(location, item, Objects.requireNonNull(type, "type"), isFixed);
  }

  /** This slot, to be neither left nor filled. */
  public Slot fixed() {
    return new Slot(location, item, type, true);
  }

  /** Its code in the warehouse. */
  public String location() {
    return location;
  }

  /** Empty if it is free. */
  public Optional<String> item() {
    return item.isEmpty() ? Optional.empty() : Optional.of(item);
  }

  /** Empty text if it has none. */
  public String type() {
    return type;
  }

  /** Whether it is neither left nor filled. */
  public boolean isFixed() {
    return isFixed;
  }

  @Override
  public String toString() {
    return location + ": " + item().orElse("free");
  }
}
