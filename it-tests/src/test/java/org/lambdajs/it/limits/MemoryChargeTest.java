package org.lambdajs.it.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** What scripts are charged for, against what the JVM really spends on them. */
class MemoryChargeTest {
  private static final ExecutorService THREADS = Executors.newCachedThreadPool();

  // Each takes a while, so they run side by side.
  private static final Future<List<String>> SWEEP =
      THREADS.submit(() -> OwnJvm.run(Sweep.class, "brief"));
  private static final Future<List<String>> KEPT =
      THREADS.submit(() -> OwnJvm.run(KeptMemory.class));
  private static final Future<List<String>> LEAKS = THREADS.submit(() -> OwnJvm.run(Leaks.class));

  @AfterAll
  static void endThreads() {
    THREADS.shutdown();
  }

  @Test
  void noMemberKeepsMoreOfHugeArgumentsThanItPaysFor() throws Exception {
    assertThat(SWEEP.get()).singleElement().asString().matches("Called [3-9]\\d{3} members .*");
  }

  @Test
  void manySmallThingsArePaidFor() throws Exception {
    assertThat(KEPT.get()).containsExactly("Weighed " + Samples.table("kept.txt").size());
  }

  @Test
  void theProcessKeepsNothingOfAScopeThatHasGone() throws Exception {
    assertThat(LEAKS.get()).containsExactly("Ran " + Samples.table("leaks.txt").size());
  }
}
