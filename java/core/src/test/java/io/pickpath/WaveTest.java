package io.pickpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Test;

class WaveTest {
  private static final int UNKNOWN_AT = 70;
  private static final int NULL_AT = 71;

  private final Random random = new Random(11);
  private final RandomSite site = RandomSite.grid(random, 9, 4, 0, 0);

  @Test
  void threadsChangeNoRoute() {
    ExecutorService threads = Executors.newFixedThreadPool(3);
    try {
      assertRoutedAsIfAlone(threads);
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void anExecutorThatNeverRunsItsTasksCannotStallAWave() {
    assertRoutedAsIfAlone(task -> {});
  }

  @Test
  void aFullExecutorCannotFailAWave() {
    assertRoutedAsIfAlone(
        task -> {
          throw new RejectedExecutionException();
        });
  }

  @Test
  void anEmptyWaveHasNoResults() {
    assertEquals(List.of(), PickRouter.of(site.warehouse).routeAll(List.of()));
  }

  @Test
  void linesThatShareALocationArePickedOnOneVisit() {
    PickRouter router = PickRouter.of(site.warehouse);
    for (int i = 0; i < 500; i++) {
      List<String> pool = randomList(1 + random.nextInt(8));
      List<String> codes =
          random.ints(2L + random.nextInt(20), 0, pool.size()).mapToObj(pool::get).toList();
      List<String> walked = router.sequence(codes, code -> code);
      int visits = 1;
      for (int stop = 1; stop < walked.size(); stop++) {
        visits +=
            site.warehouse
                    .position(walked.get(stop))
                    .equals(site.warehouse.position(walked.get(stop - 1)))
                ? 0
                : 1;
      }
      assertEquals(
          codes.stream().map(site.warehouse::position).distinct().count(),
          visits,
          walked.toString());
    }
  }

  private void assertRoutedAsIfAlone(Executor executor) {
    List<List<String>> lists = new ArrayList<>();
    while (lists.size() < 300) {
      lists.add(randomList(random.nextInt(25)));
    }
    lists.set(UNKNOWN_AT, List.of("nowhere"));
    lists.set(NULL_AT, Arrays.asList(site.anyCode(random), null));
    List<RouteResult> wave =
        PickRouter.builder(site.warehouse).executor(executor, 4).build().routeAll(lists);

    assertInstanceOf(UnknownLocationException.class, wave.get(UNKNOWN_AT).error().orElseThrow());
    assertInstanceOf(InvalidInputException.class, wave.get(NULL_AT).error().orElseThrow());
    PickRouter alone = PickRouter.of(site.warehouse);
    for (int i = 0; i < lists.size(); i++) {
      if (i != UNKNOWN_AT && i != NULL_AT) {
        assertEquals(lineIndexes(alone.route(lists.get(i))), lineIndexes(wave.get(i).route()));
      }
    }
  }

  private List<String> randomList(int picks) {
    return random.ints(picks, 0, site.codes.size()).mapToObj(site.codes::get).toList();
  }

  private static List<Integer> lineIndexes(Route route) {
    return route.stops().stream().map(Stop::lineIndex).toList();
  }
}
