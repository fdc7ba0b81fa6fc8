package io.pickpath.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

/** The test says how much each request has worked, and when it ends. No clock takes part. */
class FeedbackQueuesTest {
  private static final long SHARE = 100;

  private final Map<Thread, Long> worked = new ConcurrentHashMap<>();
  private final WorkQueue quick = new WorkQueue("quick", 1, 8);
  private final WorkQueue slow = new WorkQueue("slow", 1, 1);
  private final FeedbackQueues queues =
      new FeedbackQueues(
          List.of(
              new FeedbackQueues.Stage(quick, SHARE),
              new FeedbackQueues.Stage(slow, Long.MAX_VALUE)),
          thread -> worked.getOrDefault(thread, 0L));

  /** A search that runs until it is let go, and like a real one answers an interrupt with less. */
  private final class Search {
    final Semaphore starts = new Semaphore(0);
    final CountDownLatch mayEnd = new CountDownLatch(1);
    final FutureTask<String> answer =
        new FutureTask<>(() -> queues.run(false, () -> Duration.ofDays(1), this::search));
    final Thread thread = new Thread(answer);

    Search() throws InterruptedException {
      thread.setDaemon(true);
      thread.start();
      starts.acquire();
    }

    private String search() {
      starts.release();
      try {
        mayEnd.await();
        return "whole";
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return "best so far";
      }
    }

    Search work(long nanos) {
      worked.merge(thread, nanos, Long::sum);
      queues.review();
      return this;
    }

    String finish() throws Exception {
      mayEnd.countDown();
      return answer.get();
    }
  }

  private String runSmall() {
    return queues.run(false, () -> Duration.ofDays(1), () -> "small");
  }

  private void awaitTwoSlow() {
    while (slow.occupied() < 2) {
      Thread.onSpinWait();
    }
  }

  @Test
  void workMovesOnUndisturbedWhereThereIsRoom() throws Exception {
    Search hard = new Search().work(SHARE);
    assertEquals(List.of(1, 0), List.of(quick.occupied(), slow.occupied()));
    hard.work(1);
    assertEquals(List.of(0, 1), List.of(quick.occupied(), slow.occupied()));
    assertEquals("small", runSmall());
    assertEquals("whole", hard.finish());
    assertEquals(0, queues.restarts());
  }

  @Test
  void hardWorkGivesWayToSmallAndStillGetsItsWholeAnswer() throws Exception {
    Search first = new Search().work(SHARE + 1);
    Search second = new Search().work(SHARE + 1);
    assertEquals("small", runSmall());
    awaitTwoSlow();
    assertEquals(0, second.starts.availablePermits(), "it waits for the first");
    assertEquals("whole", first.finish());
    second.starts.acquire();
    assertEquals("whole", second.finish());
    assertEquals(1, queues.restarts());
    assertEquals(0, quick.occupied() + slow.occupied());
  }

  @Test
  void hardWorkIsRefusedWhenItsQueueIsFullOrItIsCancelledThere() throws Exception {
    Search working = new Search().work(SHARE + 1);
    Search waiting = new Search().work(SHARE + 1);
    awaitTwoSlow();
    assertRefused(new Search().work(SHARE + 1));
    assertEquals("small", runSmall());
    waiting.thread.interrupt();
    assertRefused(waiting);
    assertEquals(1, slow.occupied());
    assertEquals("whole", working.finish());
  }

  private static void assertRefused(Search search) {
    Throwable refusal = assertThrows(ExecutionException.class, search.answer::get).getCause();
    assertEquals(503, ((Refusal) refusal).status());
  }

  @Test
  void aFailureIsThrownAndLeavesItsPlace() {
    assertThrows(
        StackOverflowError.class,
        () ->
            queues.run(
                true,
                () -> Duration.ZERO,
                () -> {
                  throw new StackOverflowError();
                }));
    assertEquals(0, slow.occupied());
  }
}
