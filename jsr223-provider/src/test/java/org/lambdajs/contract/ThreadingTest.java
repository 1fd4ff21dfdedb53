package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.lambdajs.EvaluationException;
import org.lambdajs.ScriptFunction;

class ThreadingTest extends EveryTier {
  private static final int THREADS = 4;
  private static final int TURNS = 500;

  private final ExecutorService pool = Executors.newCachedThreadPool();

  @AfterEach
  void stopThreads() {
    pool.shutdownNow();
  }

  private void inParallel(Callable<?> turn) throws Exception {
    Callable<Object> turns =
        () -> {
          for (int i = 0; i < TURNS; i++) {
            turn.call();
          }
          return null;
        };
    for (Future<Object> done : pool.invokeAll(Collections.nCopies(THREADS, turns))) {
      done.get();
    }
  }

  @Test
  void aCompiledScriptRunsOnManyThreadsAtOnce() throws Exception {
    CompiledScript script = compile("const parts = [1, 2, 3].map(x => ({x: x * id})); parts[2].x");

    inParallel(
        () -> {
          int id = (int) (System.nanoTime() & 0xFFFF);
          Bindings bindings = engine.createBindings();
          bindings.put("id", id);
          return assertThat(script.eval(bindings)).isEqualTo(3 * id);
        });
  }

  @Test
  void threadsThatShareAScopeLoseNoUpdate() throws Exception {
    for (Bindings bindings : List.of(engine.createBindings(), new SimpleBindings())) {
      bindings.put("count", 0);

      inParallel(() -> engine.eval("count = count + 1", bindings));

      assertThat(bindings.get("count")).isEqualTo(THREADS * TURNS);
    }
  }

  @Test
  void aFunctionCanBeCalledLaterFromAnyThread() throws Exception {
    IntSupplier next =
        ((ScriptFunction) eval("var count = 0; () => ++count")).as(IntSupplier.class);

    inParallel(next::getAsInt);

    assertThat(engine.get("count")).isEqualTo(THREADS * TURNS);
  }

  @Test
  void aFunctionCanBeCalledFromAVirtualThread() throws Exception {
    assumeTrue(Runtime.version().feature() >= 21, "virtual threads need JDK 21");
    Runnable task = ((ScriptFunction) eval("var ran; () => { ran = true }")).as(Runnable.class);

    ((Thread) Thread.class.getMethod("startVirtualThread", Runnable.class).invoke(null, task))
        .join();

    assertThat(engine.get("ran")).isEqualTo(true);
  }

  @Test
  void aWaitThatCannotEndGivesAnError() {
    engine = newEngine(builder().lockTimeout(Duration.ofMillis(50)));
    engine.put("pool", pool);

    assertThat(failureOf("pool.submit(() => 1).get()"))
        .hasMessageContaining("Gave up waiting for a scope")
        .hasMessageContaining("lambdajs.lockTimeout");
    assertThat(eval("1")).isEqualTo(1);
  }

  @Test
  void aVirtualThreadThatReadsASocketIsNotTakenToBeStuckButOneThatWaitsIs() throws Exception {
    assumeTrue(Runtime.version().feature() >= 21, "there are no virtual threads");
    ExecutorService virtual =
        (ExecutorService) Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    engine = newEngine(builder().lockTimeout(Duration.ofMillis(200)));
    engine.put("pool", pool);
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Callable<Integer> read =
          () -> {
            try (Socket socket = new Socket(server.getInetAddress(), server.getLocalPort())) {
              return socket.getInputStream().read();
            }
          };
      engine.put("read", read);
      Future<Object> holder = virtual.submit(() -> eval("read()"));
      try (Socket peer = server.accept()) {
        Future<Object> waiter = pool.submit(() -> eval("1"));
        Thread.sleep(800);
        peer.getOutputStream().write(7);

        assertThat(holder.get()).isEqualTo(7);
        assertThat(waiter.get()).isEqualTo(1);
      }
    }
    assertThat(virtual.submit(() -> failureOf("pool.submit(() => 1).get()")).get())
        .hasMessageContaining("Gave up waiting for a scope");
  }

  @Test
  void evalDoesNotWaitForAStageAndTheCompletingThreadGoesOn() throws Exception {
    CompletableFuture<Integer> price = new CompletableFuture<>();
    engine.put("price", price);
    engine.put("threadName", (Supplier<String>) () -> Thread.currentThread().getName());

    CompletableFuture<?> result =
        (CompletableFuture<?>)
            eval("var seen; (async () => (seen = await price) + threadName())()");
    assertThat(result).isNotDone();
    Thread completer = new Thread(() -> price.complete(5), "completer");
    completer.start();
    completer.join();

    assertThat(result.getNow(null)).isEqualTo("5completer");
    assertThat(engine.get("seen")).isEqualTo(5);
  }

  @Test
  void aFailedStageRejectsAndARejectionFailsTheFuture() {
    IOException broken = new IOException("no route");
    engine.put("price", CompletableFuture.failedFuture(broken).thenApply(x -> x));
    engine.getContext().setErrorWriter(new StringWriter());

    assertThat(((CompletableFuture<?>) eval("price.catch(e => e.message)")).join())
        .isEqualTo("no route");
    assertThatThrownBy(((CompletableFuture<?>) eval("(async () => await price)()"))::join)
        .cause()
        .isInstanceOf(EvaluationException.class)
        .cause()
        .isSameAs(broken);
  }
}
