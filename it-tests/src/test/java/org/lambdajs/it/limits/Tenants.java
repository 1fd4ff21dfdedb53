package org.lambdajs.it.limits;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.lambdajs.Checkpoint;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.Limit;
import org.lambdajs.ScriptStoppedException;

/**
 * A rule service with many tenants, a tenth of whom are hostile. Every other result must be right,
 * and the heap flat. It runs once without the hostile ones first, for their cost to the others.
 */
public final class Tenants {
  private static final int TENANTS = 1_000;
  private static final int THREADS = 64;
  private static final int SHARE_OF_HOSTILE = 10;

  /** With this pause after each call, the threads leave two cores some room. */
  private static final long PAUSE_MILLIS = 10;

  /**
   * How much the heap may differ between the middle and the end, for the leaks that wax and wane.
   */
  private static final double FLAT = 1.15;

  private static final String LIBRARY =
      """
      var calls = 0, leak = [];
      function total(lines) { return lines.map(line => line.price * line.count).reduce((a, b) => a + b, 0) }
      function linesOf(n) { return Array.from({ length: 20 }, (_, i) => ({ price: n + i, count: 2 })) }
      """;

  private static final List<String> HONEST =
      List.of(
          "calls++; total(JSON.parse(JSON.stringify(linesOf(n))))",
          "(async () => { calls++; return total(linesOf(await client.echo(n))) })()");

  private static final List<String> HOSTILE =
      List.of(
          "for (;;);",
          "/(a+)+$/.test('a'.repeat(64) + 'b')",
          "for (let i = 0; i < 2000; i++) leak.push({ i, text: 'leak ' + i })",
          "(() => { let all = null; for (;;) all = { all, more: 'x'.repeat(1000) } })()",
          "(async () => { for (;;) await client.echo(n) })()",
          "setInterval(() => leak.push([]), 5); new Promise(() => {})");

  private final ScheduledThreadPoolExecutor scheduler = new ScheduledThreadPoolExecutor(1);
  private final ExecutorService continuations = Executors.newFixedThreadPool(4);
  private final ScriptEngine engine;
  private final List<Tenant> tenants = new ArrayList<>();
  private final Map<Limit, LongAdder> stops = new ConcurrentSkipListMap<>();
  private final Queue<String> faults = new ConcurrentLinkedQueue<>();

  /** How many honest calls took each tenth of a millisecond. */
  private final AtomicLongArray times = new AtomicLongArray(100_000);

  private record Tenant(Bindings scope, CompiledScript rule, boolean isHostile) {}

  /** A service that answers after a millisecond. */
  public final class Client {
    /** Gives the number back. */
    public CompletableFuture<Integer> echo(int number) {
      CompletableFuture<Integer> answer = new CompletableFuture<>();
      scheduler.schedule(() -> answer.complete(number), 1, TimeUnit.MILLISECONDS);
      return answer;
    }
  }

  private Tenants(boolean hasHostile) throws ScriptException {
    scheduler.setRemoveOnCancelPolicy(true);
    engine =
        Samples.silentEngine(
            LambdaJsEngineFactory.builder()
                .timeout(Duration.ofSeconds(5))
                .deadline(Duration.ofSeconds(5))
                .maxSteps(100_000)
                .maxHeap(4 << 20)
                .scheduler(scheduler)
                .executor(continuations));
    Bindings prepared = engine.createBindings();
    prepared.put("client", new Client());
    engine.eval(LIBRARY, prepared);
    Checkpoint checkpoint = Checkpoint.of(prepared);
    for (int i = 0; i < TENANTS; i++) {
      boolean isHostile = hasHostile && i % SHARE_OF_HOSTILE == 0;
      String rule =
          isHostile
              ? HOSTILE.get(i / SHARE_OF_HOSTILE % HOSTILE.size())
              : HONEST.get(i % HONEST.size());
      tenants.add(
          new Tenant(
              checkpoint.newBindings(),
              ((Compilable) engine).compile(rule + " // " + i),
              isHostile));
    }
  }

  /**
   * The argument is the seconds to run with the hostile tenants; without them it is a fifth of
   * that.
   */
  public static void main(String[] arguments) throws Exception {
    long seconds = arguments.length > 0 ? Long.parseLong(arguments[0]) : 600;
    boolean holds = new Tenants(false).run("honest tenants alone", seconds / 5);
    holds &= new Tenants(true).run("with a tenth hostile", seconds);
    System.exit(holds ? 0 : 1);
  }

  private boolean run(String name, long seconds) throws InterruptedException {
    serveFor(seconds / 2);
    long middle = heapBytes();
    serveFor(seconds - seconds / 2);
    long end = heapBytes();
    scheduler.shutdownNow();
    continuations.shutdownNow();
    long calls = IntStream.range(0, times.length()).mapToLong(times::get).sum();
    System.out.printf(
        Locale.ROOT,
        "%s, %d s: %d honest calls, %d wrong; median %.1f ms, p99 %.1f ms; heap %d MB in the middle, %d MB at the end; stops %s%n",
        name,
        seconds,
        calls,
        faults.size(),
        millisAt(calls / 2),
        millisAt(calls - calls / 100),
        middle >> 20,
        end >> 20,
        stops);
    faults.stream().limit(10).forEach(System.out::println);
    return faults.isEmpty() && end <= middle * FLAT;
  }

  private double millisAt(long rank) {
    int tenths = 0;
    for (long seen = times.get(0); seen < rank; seen += times.get(tenths)) {
      tenths++;
    }
    return (tenths + 1) / 10.0;
  }

  private static long heapBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private void serveFor(long seconds) throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    // A tenant is with one thread at a time, as behind a queue of its own.
    BlockingQueue<Tenant> idle = new LinkedBlockingQueue<>(tenants);
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    List<Callable<Void>> workers = Collections.nCopies(THREADS, () -> serve(idle, end));
    for (Future<Void> worker : threads.invokeAll(workers)) {
      try {
        worker.get();
      } catch (ExecutionException e) {
        faults.add("a thread died of " + e.getCause());
      }
    }
    threads.shutdown();
    for (int done = 0; done < TENANTS; done++) {
      if (idle.poll(1, TimeUnit.MINUTES) == null) {
        faults.add((TENANTS - done) + " evaluations never ended");
        return;
      }
    }
  }

  private Void serve(BlockingQueue<Tenant> idle, long end) throws InterruptedException {
    while (System.nanoTime() < end) {
      Tenant tenant = idle.take();
      call(tenant, idle);
      Thread.sleep(PAUSE_MILLIS);
    }
    return null;
  }

  /** The thread doesn't wait for a future, and the tenant is idle again when that completes. */
  private void call(Tenant tenant, Queue<Tenant> idle) {
    int number = ThreadLocalRandom.current().nextInt(1_000);
    tenant.scope.put("n", number);
    long start = System.nanoTime();
    CompletableFuture<?> outcome;
    try {
      Object result = tenant.rule.eval(tenant.scope);
      outcome =
          result instanceof CompletableFuture<?> later
              ? later
              : CompletableFuture.completedFuture(result);
    } catch (ScriptException e) {
      outcome = CompletableFuture.failedFuture(e);
    }
    outcome.whenComplete(
        (value, failure) -> {
          judge(tenant, number, value, failure, System.nanoTime() - start);
          idle.add(tenant);
        });
  }

  private void judge(Tenant tenant, int number, Object value, Throwable failure, long nanos) {
    if (!tenant.isHostile) {
      times.incrementAndGet((int) Math.min(nanos / 100_000, times.length() - 1));
      if (!Integer.valueOf(40 * number + 380).equals(value)) {
        faults.add("an honest tenant got " + (failure == null ? value : failure));
      }
    } else if (failure instanceof ScriptStoppedException stop) {
      stops.computeIfAbsent(stop.getLimit(), unused -> new LongAdder()).increment();
    } else if (failure != null) {
      faults.add("a hostile tenant got " + failure);
    }
  }
}
