package io.pickpath.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BudgetTest {
  private final ExecutorService pool = Executors.newFixedThreadPool(2);

  @AfterEach
  void tidy() {
    Thread.interrupted();
    pool.shutdownNow();
  }

  private static long spendAll(Budget budget) {
    while (!budget.mustStop()) {
      budget.spend(100);
    }
    return budget.spent();
  }

  @Test
  void anInnerLoopStopsWithinLittleWorkOfAnInterrupt() {
    Budget budget = Budget.unlimited();
    assertFalse(budget.mustStop());
    Thread.currentThread().interrupt();

    assertEquals(20_000, spendAll(budget));
    assertTrue(budget.isSpent() && budget.part(1e9, 1).isSpent());
    assertEquals(1, budget.progress());
  }

  @Test
  void sharesOfWorkAreTheSameOnAnyThreads() {
    List<Workers> all =
        List.of(
            Workers.NONE,
            new Workers(pool, 3),
            new Workers(Runnable::run, 2),
            new Workers(
                task -> {
                  throw new RejectedExecutionException();
                },
                2));
    for (Workers workers : all) {
      Budget budget = Budget.of(8_000, Budget.UNLIMITED);
      List<Long> spent = workers.run(4, budget, 0.5, (index, share) -> index + spendAll(share));
      assertEquals(List.of(1000L, 1001L, 1002L, 1003L), spent);
      assertEquals(0.5, budget.progress());
    }
  }

  @Test
  void anInterruptOfTheCallerEndsEndlessTasksAndDoesNotStayWithTheHostsThread() throws Exception {
    Thread caller = Thread.currentThread();
    Phaser bothRunning = new Phaser(2);
    AtomicBoolean stayed = new AtomicBoolean(true);
    CountDownLatch returned = new CountDownLatch(1);
    Workers workers =
        new Workers(
            task ->
                pool.execute(
                    () -> {
                      task.run();
                      stayed.set(Thread.currentThread().isInterrupted());
                      returned.countDown();
                    }),
            2);

    workers.forEach(
        5,
        index -> {
          if (index < 2) {
            bothRunning.arriveAndAwaitAdvance();
          }
          if (!Thread.currentThread().equals(caller) && index < 2) {
            caller.interrupt();
          }
          spendAll(Budget.unlimited());
        });

    assertTrue(Thread.interrupted());
    returned.await();
    assertFalse(stayed.get());
  }

  @Test
  void aFailureOfTheCallerEndsTheOtherTasksAndIsThrown() {
    Thread caller = Thread.currentThread();
    Phaser bothRunning = new Phaser(2);
    Runnable failing =
        () ->
            new Workers(pool, 2)
                .forEach(
                    2,
                    index -> {
                      bothRunning.arriveAndAwaitAdvance();
                      if (Thread.currentThread().equals(caller)) {
                        throw new IllegalStateException("broken");
                      }
                      spendAll(Budget.unlimited());
                    });

    assertEquals("broken", assertThrows(IllegalStateException.class, failing::run).getMessage());
    assertFalse(caller.isInterrupted());
  }
}
