package io.pickpath;

import static io.pickpath.Sites.assertRefused;
import static io.pickpath.Sites.locations;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.internal.dispatch.Dispatch;
import io.pickpath.internal.dispatch.Registry;
import io.pickpath.internal.matrix.MatrixRouting;
import io.pickpath.internal.problem.Job;
import io.pickpath.internal.problem.RoutingMethod;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a solver is shown, and what becomes of its answer. */
class MatrixRoutingTest {
  private record Stub(Function<DistanceMatrix, Tour> answer) implements Solver {
    @Override
    public String name() {
      return "stub";
    }

    @Override
    public Tour solve(DistanceMatrix matrix, SolverOptions options) {
      return answer.apply(matrix);
    }
  }

  private static final Solver EXACT = Solvers.named("subset-dp");

  private final Warehouse warehouse = Sites.stocked(Sites.threeAisles().build());
  private final List<DistanceMatrix> shown = new ArrayList<>();
  private final Solver spy =
      new Stub(
          matrix -> {
            shown.add(matrix);
            return Solvers.named("auto").solve(matrix, SolverOptions.defaults());
          });

  @Test
  void sharedPointsAreMergedInOrderOfAppearanceAndLengthsDividedByTheirGcd() {
    route(warehouse, PickList.of(List.of("A12", "A0", "A4", "A12", "A4")), spy);
    assertArrayEquals(new long[] {0, 3, 1, 3, 0, 2, 1, 2, 0}, shown.get(0).toArray());
  }

  @Test
  void twoWayFloorsStaySymmetricUnderAllConstraints() {
    forRandomLists(0, 6, (site, list) -> route(site.warehouse, list, spy));
    assertTrue(shown.stream().allMatch(DistanceMatrix::isSymmetric));
  }

  @Test
  void aTourThatBreaksTheConstraintsIsMendedAndKeepsOnlyAValidBound() {
    Random random = new Random(1);
    Solver careless =
        new Stub(
            matrix -> {
              List<Integer> nodes =
                  new ArrayList<>(IntStream.range(0, matrix.size()).boxed().toList());
              Collections.shuffle(nodes, random);
              long bound = EXACT.solve(matrix, SolverOptions.defaults()).length();
              return Tour.bounded(matrix, nodes.stream().mapToInt(node -> node).toArray(), bound);
            });
    for (double oneWayChance : new double[] {0, 0.7}) {
      forRandomLists(
          oneWayChance,
          5,
          (site, list) -> {
            ReferenceRoutes reference = new ReferenceRoutes(site, list);
            Route route = route(site.warehouse, list, careless);
            double shortest = reference.bruteForce();
            reference.assertValid(route);
            assertEquals(shortest, route.lowerBound().orElseThrow());
            assertEquals(shortest == route.length(), route.isOptimal());
          });
    }
  }

  @Test
  void aTourOfAnotherMatrixIsWithheld() {
    Solver confused =
        new Stub(
            matrix -> Tour.optimal(DistanceMatrix.of(3, (from, to) -> 0), new int[] {0, 1, 2}));
    assertRefused(
        PickpathException.class,
        () -> route(warehouse, PickList.of(List.of("A1", "B2")), confused),
        "another matrix");
  }

  @Test
  void thePicksOfAOneWayPieceAreOneNode() {
    AisleLayout layout =
        Sites.crossAisles().aisle("A", 0).aisle(Aisle.at("B", 3).oneWay(Direction.DOWN)).build();
    Route route = route(Sites.stocked(layout), PickList.of(List.of("B2", "B9", "B5")), spy);
    assertEquals(2, shown.get(0).size());
    assertEquals(List.of("B9", "B5", "B2"), locations(route));
  }

  @Test
  void joiningOneWayPicksNeverLosesTheOptimumOfThePlainMatrix() {
    int compared = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed * 7919L);
      RandomSite site = RandomSite.grid(random, 4, 2, 0, 0.9);
      if (site.warehouse.unreachableCodes().isEmpty()) {
        PickList.Builder builder =
            PickList.builder().start(site.anyCode(random)).end(site.anyCode(random));
        IntStream.range(0, 12).forEach(i -> builder.add(site.anyCode(random)));
        if (seed % 2 == 0) {
          builder.startAnywhere();
        }
        PickList list = (seed % 4 < 2 ? builder.endAnywhere() : builder).build();
        long plain =
            EXACT
                .solve(PickRouter.of(site.warehouse).distances(list), SolverOptions.defaults())
                .length();
        assertEquals(plain / 1000.0, route(site.warehouse, list, EXACT).length(), "seed " + seed);
        compared++;
      }
    }
    assertTrue(compared > 30, "only " + compared);
  }

  @Test
  void bothExactMethodsAgreeOnLongerListsWithPriorities() {
    forRandomLists(
        0.3,
        14,
        (site, list) -> {
          Route chosen = route(site.warehouse, list, Solvers.named("auto"));
          assertTrue(chosen.isOptimal());
          assertEquals(
              route(site.warehouse, list, Solvers.named("branch-and-bound")).length(),
              chosen.length());
        });
  }

  @Test
  void linKernighanCopesWithManyPrioritiesOnOneWayAisles() {
    AisleLayout.Builder layout =
        AisleLayout.builder().crossAisle("f", 0).crossAisle("m", 50).crossAisle("b", 100);
    for (int a = 0; a < 8; a++) {
      layout.aisle(Aisle.at("" + a, 2 * a).oneWay(a % 2 == 0 ? Direction.UP : Direction.DOWN));
    }
    LocationRule rule = LocationRule.builder("{aisle}-{bay}").bayAt(0, 0.5).bayPitch(1).build();
    Warehouse site = Warehouse.builder(layout.depot("0", 0).build()).rule(rule).build();
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed * 7919L);
      PickList.Builder list = PickList.builder();
      for (int i = 0; i < 50; i++) {
        list.add(random.nextInt(8) + "-" + random.nextInt(100), random.nextInt(10));
      }
      Route best = route(site, list.build(), Solvers.named("auto"));
      double found = route(site, list.build(), Solvers.named("lk-java")).length();
      assertTrue(best.isOptimal() && found <= 1.05 * best.length(), "seed " + seed);
    }
  }

  @Test
  void withNoTimeAtAllAShortListStillReachesItsSolver() {
    SolverOptions hurried = SolverOptions.defaults().withTimeLimit(Duration.ZERO);
    forRandomLists(
        0.5,
        9,
        (site, list) -> {
          Job job = site.warehouse.resolver().job(list, false);
          Route route =
              new Route(job, new Dispatch(new MatrixRouting(spy), hurried).order(job.request()));
          new ReferenceRoutes(site, list).assertValid(route);
          assertTrue(route.isOptimal());
        });
    assertFalse(shown.isEmpty());
  }

  @Test
  void withNoTimeForALargeMatrixAutoGivesItsFirstRouteAndANamedSolverRefuses() {
    RandomSite site = RandomSite.grid(new Random(4), 12, 7, 0, 0.1);
    PickRouter.Builder hurried = PickRouter.builder(site.warehouse).timeLimit(Duration.ZERO);
    List<String> codes = new ArrayList<>(site.codes.subList(0, 390));
    codes.removeAll(site.warehouse.unreachableCodes());

    Route route = hurried.build().route(codes);
    new ReferenceRoutes(site, PickList.of(codes)).assertValid(route);
    assertTrue(List.of("by-position", "nearest-first").contains(route.solver()), route.solver());
    assertFalse(route.isOptimal());
    PickRouter named = hurried.solver("two-opt").build();
    assertThrows(SolverRefusedException.class, () -> named.route(codes));
  }

  private static Route route(Warehouse warehouse, PickList list, Solver solver) {
    Job job = warehouse.resolver().job(list, false);
    RoutingMethod method =
        solver.name().equals("auto") ? Registry.method("auto") : new MatrixRouting(solver);
    return new Route(job, new Dispatch(method, SolverOptions.defaults()).order(job.request()));
  }

  private static void forRandomLists(
      double oneWayChance, int picks, BiConsumer<RandomSite, PickList> check) {
    int routed = 0;
    for (int seed = 0; routed < 80; seed++) {
      Random random = new Random(seed * 7919L);
      RandomSite site = RandomSite.grid(random, 4, 3, 0.1, oneWayChance);
      try {
        check.accept(site, ReferenceRoutes.randomList(random, site, picks));
        routed++;
      } catch (UnreachableLocationException none) {
        assertTrue(seed < 1000, "too few lists have a route");
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("seed " + seed, failure);
      }
    }
  }
}
