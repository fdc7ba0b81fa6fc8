package io.pickpath;

import io.pickpath.internal.Limits;
import java.util.Optional;

/** A place on a storey of a {@link StoreyLayout}, by that storey's own names. Immutable. */
public final class Place {
  private enum Kind {
    AISLE,
    CROSS_AISLE,
    NODE
  }

  private final String storey;
  private final Kind kind;
  private final String name;
  private final double coordinate;

  private Place(String storey, Kind kind, String name, double coordinate) {
    this.storey = Limits.requireName(storey, "storey of a place");
    this.kind = kind;
    this.name = Limits.requireName(name, "aisle or node of a place");
    this.coordinate = Point.rounded(coordinate, "the coordinate of a place");
  }

  /** A place anywhere on an aisle. */
  public static Place onAisle(String storey, String aisle, double y) {
    return new Place(storey, Kind.AISLE, aisle, y);
  }

  /** A place anywhere on a cross aisle. */
  public static Place onCrossAisle(String storey, String crossAisle, double x) {
    return new Place(storey, Kind.CROSS_AISLE, crossAisle, x);
  }

  /** A node of a storey that is a graph. */
  public static Place atNode(String storey, String node) {
    return new Place(storey, Kind.NODE, node, 0);
  }

  /** The name of its storey. */
  public String storey() {
    return storey;
  }

  /** The aisle, if it was given by one. */
  public Optional<String> aisle() {
    return nameOf(Kind.AISLE);
  }

  /** The cross aisle, if it was given by one. */
  public Optional<String> crossAisle() {
    return nameOf(Kind.CROSS_AISLE);
  }

  /** The node, if it was given by one. */
  public Optional<String> node() {
    return nameOf(Kind.NODE);
  }

  /** Its y on an aisle, its x on a cross aisle, and 0 at a node. */
  public double coordinate() {
    return coordinate;
  }

  private Optional<String> nameOf(Kind wanted) {
    return kind == wanted ? Optional.of(name) : Optional.empty();
  }

  /** This place on the plan of its storey, or an error that blames the owner. */
  long on(Layout plan, String owner) {
    if (kind == Kind.NODE && plan instanceof GraphLayout graph) {
      return graph.plan().placeAtNode(name, owner);
    }
    if (kind != Kind.NODE && plan instanceof AisleLayout grid) {
      return kind == Kind.AISLE
          ? grid.plan().placeOnAisle(name, coordinate, owner)
          : grid.plan().placeOnCrossAisle(name, coordinate, owner);
    }
    throw new InvalidInputException(
        owner
            + (kind == Kind.NODE
                ? " names a node, but that storey has aisles; give an aisle and its y"
                : " names an aisle, but that storey is a graph; give a node"));
  }

  @Override
  public String toString() {
    return storey + ": " + name + (kind == Kind.NODE ? "" : " at " + coordinate);
  }
}
