package io.pickpath.bench.stock;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import io.pickpath.AisleLayout;
import io.pickpath.PickList;
import io.pickpath.Point;
import io.pickpath.Route;
import io.pickpath.Warehouse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The model of Hessler and Irnich for CP-SAT: a unit of flow through Ratliff and Rosenthal's
 * states, and a covering row for each item. It takes one block, whole numbers, and a tour from
 * either end of an aisle. The return trips from the front and the back of an aisle are chosen
 * apart, which keeps the model linear in the bins.
 */
final class CpSatModel {
  record Result(double length, boolean isProven) {}

  private record Bin(long y, int line, long quantity) {}

  /** How often the front and the back cross aisle are walked between two aisles. */
  private enum State {
    BEFORE(0, 0, false),
    BOTH_ONCE(1, 1, true),
    FRONT(2, 0, false),
    BACK(0, 2, false),
    JOINED(2, 2, true),
    APART(2, 2, false),
    AFTER(0, 0, false);

    final int front;
    final int back;
    final boolean isJoined;

    State(int front, int back, boolean isJoined) {
      this.front = front;
      this.back = back;
      this.isJoined = isJoined;
    }
  }

  private final CpModel model = new CpModel();
  private final LinearExprBuilder length = LinearExpr.newBuilder();
  private final List<LinearExprBuilder> covered = new ArrayList<>();
  private final PickList list;
  private final long depth;

  /** The route only names the bins that hold the list's items; the model gets no hint from it. */
  CpSatModel(StockCase given, Route route) {
    list = given.list();
    Warehouse warehouse = given.router().warehouse();
    AisleLayout layout = (AisleLayout) warehouse.layout();
    depth = (long) layout.crossAisles().get(1).y();
    list.codes().forEach(line -> covered.add(LinearExpr.newBuilder()));
    Set<String> codes = new LinkedHashSet<>(route.passedBins());
    route.stops().forEach(stop -> codes.add(stop.location()));
    Point depot = list.start().map(warehouse::position).orElse(layout.depot());
    Map<State, LinearExprBuilder> arriving = new EnumMap<>(State.class);
    arriving.put(State.BEFORE, LinearExpr.newBuilder().add(1));
    for (int aisle = 0; aisle < layout.aisles().size(); aisle++) {
      double x = layout.aisles().get(aisle).x();
      boolean isLast = aisle + 1 == layout.aisles().size();
      long pitch = isLast ? 0 : (long) (layout.aisles().get(aisle + 1).x() - x);
      arriving = addAisle(arriving, bins(given, codes, x, depot.y()), x == depot.x(), pitch);
    }
    for (int line = 0; line < covered.size(); line++) {
      model.addGreaterOrEqual(covered.get(line), (long) list.quantity(line));
    }
    model.minimize(length);
  }

  /** On one thread, with the full linear relaxation, which suits this model best. */
  Result solve(double seconds) {
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(1).setLinearizationLevel(2).setMaxTimeInSeconds(seconds);
    CpSolverStatus status = solver.solve(model);
    boolean isProven = status == CpSolverStatus.OPTIMAL;
    boolean isFound = isProven || status == CpSolverStatus.FEASIBLE;
    return new Result(isFound ? solver.objectiveValue() : Double.POSITIVE_INFINITY, isProven);
  }

  /** The model calls the depot's cross aisle the front. */
  private List<Bin> bins(StockCase given, Set<String> codes, double x, double front) {
    List<Bin> bins = new ArrayList<>();
    for (String code : codes) {
      Point at = given.router().warehouse().position(code);
      for (int line = 0; line < covered.size() && at.x() == x; line++) {
        double quantity = given.stock().quantity(list.item(line).orElseThrow(), code);
        if (quantity > 0) {
          bins.add(new Bin((long) Math.abs(at.y() - front), line, (long) quantity));
        }
      }
    }
    return bins;
  }

  /** A pitch of 0 marks the last aisle. */
  private Map<State, LinearExprBuilder> addAisle(
      Map<State, LinearExprBuilder> arriving, List<Bin> bins, boolean hasDepot, long pitch) {
    Map<State, LinearExprBuilder> leaving = new EnumMap<>(State.class);
    LinearExprBuilder through = LinearExpr.newBuilder();
    LinearExprBuilder atFront = LinearExpr.newBuilder();
    LinearExprBuilder atBack = LinearExpr.newBuilder();
    arriving.forEach(
        (from, inflow) -> {
          LinearExprBuilder outflow = LinearExpr.newBuilder();
          for (State to : pitch == 0 ? new State[] {State.AFTER} : State.values()) {
            for (int passes = 0; passes <= 2; passes++) {
              boolean front = from.front + to.front + passes > 0 || hasDepot;
              boolean back = from.back + to.back + passes > 0;
              if (isAllowed(from, to, passes, front, back)) {
                BoolVar arc = model.newBoolVar("");
                outflow.add(arc);
                leaving.computeIfAbsent(to, first -> LinearExpr.newBuilder()).add(arc);
                length.addTerm(arc, passes * depth + (to.front + to.back) * pitch);
                through.addTerm(arc, passes > 0 ? 1 : 0);
                atFront.addTerm(arc, passes == 0 && front ? 1 : 0);
                atBack.addTerm(arc, passes == 0 && back ? 1 : 0);
              }
            }
          }
          model.addEquality(inflow, outflow);
        });
    BoolVar isPassed = model.newBoolVar("");
    model.addEquality(isPassed, through);
    cover(isPassed, bins);
    LinearExprBuilder depths = LinearExpr.newBuilder();
    addReturnTrips(bins, atFront, depths);
    addReturnTrips(
        bins.stream().map(bin -> new Bin(depth - bin.y(), bin.line(), bin.quantity())).toList(),
        atBack,
        depths);
    // Return trips that overlap would count a bin twice.
    model.addLessOrEqual(depths, depth - 1);
    return leaving;
  }

  private static boolean isAllowed(State from, State to, int passes, boolean front, boolean back) {
    if (!front && !back) {
      return from == to;
    }
    if (from == State.AFTER || to == State.BEFORE || (from.front + to.front + passes) % 2 != 0) {
      return false;
    }
    boolean inTwoParts = front && back && passes == 0 && !from.isJoined;
    return inTwoParts == (to == State.APART);
  }

  private void addReturnTrips(
      List<Bin> bins, LinearExprBuilder mayReturn, LinearExprBuilder depths) {
    List<Bin> inwards = bins.stream().sorted(Comparator.comparingLong(Bin::y)).toList();
    LinearExprBuilder returnTrips = LinearExpr.newBuilder();
    for (int count = 1; count <= inwards.size(); count++) {
      long y = inwards.get(count - 1).y();
      if (count == inwards.size() || inwards.get(count).y() > y) {
        BoolVar returnTrip = model.newBoolVar("");
        returnTrips.add(returnTrip);
        length.addTerm(returnTrip, 2 * y);
        depths.addTerm(returnTrip, y);
        cover(returnTrip, inwards.subList(0, count));
      }
    }
    model.addLessOrEqual(returnTrips, mayReturn);
  }

  private void cover(BoolVar action, List<Bin> bins) {
    long[] quantities = new long[covered.size()];
    bins.forEach(bin -> quantities[bin.line()] += bin.quantity());
    for (int line = 0; line < quantities.length; line++) {
      if (quantities[line] > 0) {
        covered.get(line).addTerm(action, Math.min(quantities[line], (long) list.quantity(line)));
      }
    }
  }
}
