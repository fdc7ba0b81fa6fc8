package io.pickpath.internal.policy;

import io.pickpath.SolverRefusedException;
import io.pickpath.internal.Budget;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.floor.GraphFloor;
import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.problem.RoutingMethod;
import io.pickpath.spi.SolverOptions;
import java.util.ArrayList;
import java.util.List;

/**
 * A rule of thumb by which pickers walk parallel aisles, as a baseline for the optimum.
 *
 * <p>Guarantee: a closed walk past every pick, and none on its length. Time O(n log n) and memory
 * O(n) for n picks. Source: Roodbergen and De Koster, "Routing methods for warehouses with multiple
 * cross aisles", Int. J. Prod. Res. 39(9), 2001.
 */
public final class WalkingPolicy implements RoutingMethod {
  enum Rule {
    S_SHAPE,
    RETURN,
    MIDPOINT,
    LARGEST_GAP,
    COMBINED
  }

  private final String name;
  private final Rule rule;
  private final String description;

  private WalkingPolicy(String name, Rule rule, String description) {
    this.name = name;
    this.rule = rule;
    this.description = description;
  }

  /** The five policies. */
  public static List<WalkingPolicy> all() {
    List<WalkingPolicy> all = new ArrayList<>();
    all.add(new WalkingPolicy("s-shape", Rule.S_SHAPE, "walks through each aisle with a pick"));
    all.add(new WalkingPolicy("return", Rule.RETURN, "enters and leaves aisles at the front"));
    all.add(new WalkingPolicy("midpoint", Rule.MIDPOINT, "enters aisles up to their middle"));
    all.add(new WalkingPolicy("largest-gap", Rule.LARGEST_GAP, "leaves out each largest gap"));
    all.add(new WalkingPolicy("combined", Rule.COMBINED, "walks through or turns back, as pays"));
    return all;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return "Walking policy: " + description;
  }

  @Override
  public void requireSuitable(Floor floor) {
    requireFullGrid(floor, "some aisles or cross aisles of this layout stop short");
  }

  @Override
  public Ordering order(Request request, SolverOptions options, Budget budget) {
    GridFloor floor = requireFullGrid(request.floor(), "some are closed or missing for this list");
    if (!request.isClosedTour()) {
      throw refusal("it ends where it starts, and this list has another end or an open one");
    }
    if (request.priorities() != null) {
      throw refusal("it fixes the order of the picks, and this list has priorities");
    }
    return new PolicyTour(floor, request, rule).walk().toOrdering(name);
  }

  private GridFloor requireFullGrid(Floor floor, String whatIsMissing) {
    if (!(floor instanceof GridFloor grid)) {
      throw refusal(
          "it follows parallel aisles, and this layout "
              + (floor instanceof GraphFloor
                  ? "is a graph"
                  : "has storeys, edges, or aisles of different speeds"));
    }
    if (grid.hasOneWay()) {
      throw refusal("it walks aisles in either direction, and this layout has one-way ones");
    }
    if (!grid.isComplete()) {
      throw refusal("it needs every piece of every aisle, and " + whatIsMissing);
    }
    return grid;
  }

  @Override
  public String whyNoMatrix() {
    return "it follows aisles, and a distance matrix has none; use the solver auto";
  }

  private SolverRefusedException refusal(String reason) {
    return new SolverRefusedException(name, reason + "; use the solver auto");
  }
}
