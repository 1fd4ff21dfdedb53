package org.lambdajs.inspector.frame;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.error.Activation;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.inspector.script.Script;
import org.lambdajs.inspector.script.Scripts;
import org.lambdajs.inspector.wire.Json;

/**
 * A tree of calls, and which of them was running at each moment. It reads the frames of other
 * threads without stopping them, so a sample may be a moment old.
 */
public final class CpuProfile {
  /** Half an hour of one thread, at the usual interval. Later samples are dropped. */
  private static final int MAX_SAMPLES = 2_000_000;

  /** Deeper stacks lose their outer frames. */
  private static final int MAX_DEPTH = 255;

  private static final long NANOS_PER_MICRO = 1_000;

  private record Callee(Script script, int start, String name) {}

  private final class Call {
    final int id = calls.size() + 1;
    final Map<String, Object> place;
    final Map<Callee, Call> children = new LinkedHashMap<>();
    final Map<Integer, Integer> hitsByLine = new TreeMap<>();
    int hits;

    Call(Map<String, Object> place) {
      this.place = place;
    }
  }

  private final List<Call> calls = new ArrayList<>();
  private final Call root = add(nowhere("(root)"));
  private final Call idle = add(nowhere("(idle)"));
  private final IntStream.Builder samples = IntStream.builder();
  private final IntStream.Builder gaps = IntStream.builder();
  private final long startMicros = System.nanoTime() / NANOS_PER_MICRO;
  private long lastMicros = startMicros;
  private int sampleCount;
  private boolean isDescribed;

  private static Map<String, Object> nowhere(String name) {
    return Json.object(
        "functionName", name, "scriptId", "0", "url", "", "lineNumber", -1, "columnNumber", -1);
  }

  private Call add(Map<String, Object> place) {
    Call call = new Call(place);
    calls.add(call);
    return call;
  }

  /** The threads that run at once share the time since the last sample. */
  public synchronized void sample(List<Agent> running) {
    if (isDescribed || sampleCount >= MAX_SAMPLES) {
      return;
    }
    List<Call> innermost =
        running.isEmpty() ? List.of(idle) : running.stream().map(this::locate).toList();
    int gap = (int) ((System.nanoTime() / NANOS_PER_MICRO - lastMicros) / innermost.size());
    for (Call call : innermost) {
      call.hits++;
      sampleCount++;
      samples.add(call.id);
      gaps.add(gap);
      lastMicros += gap;
    }
  }

  private Call locate(Agent agent) {
    Deque<Activation> stack = new ArrayDeque<>();
    Activation next = agent.stack.activation;
    for (; next != null && stack.size() < MAX_DEPTH; next = next.caller) {
      stack.push(next);
    }
    Call call = root;
    int line = 0;
    for (Activation frame : stack) {
      FunctionInfo function = frame.function().info;
      Script script = Scripts.known(frame.function());
      if (script != null) {
        call =
            call.children.computeIfAbsent(
                new Callee(script, function.start(), function.name()),
                callee -> add(script.callFrame(callee.name, callee.start)));
        line = function.source().line(CallFrame.offsetOf(function, frame.pc));
      }
    }
    if (call == root) {
      return idle;
    }
    call.hitsByLine.merge(line, 1, Integer::sum);
    return call;
  }

  /** As a {@code Profiler.Profile}. It takes no more samples afterwards. */
  public synchronized Map<String, Object> describe() {
    isDescribed = true;
    return Json.object(
        "nodes", calls.stream().map(this::describe).toList(),
        "startTime", startMicros,
        "endTime", lastMicros,
        "samples", samples.build().boxed().toList(),
        "timeDeltas", gaps.build().boxed().toList());
  }

  private Map<String, Object> describe(Call call) {
    List<Integer> children = new ArrayList<>(call == root ? List.of(idle.id) : List.of());
    call.children.values().forEach(child -> children.add(child.id));
    List<Object> lines = new ArrayList<>();
    call.hitsByLine.forEach((line, hits) -> lines.add(Json.object("line", line, "ticks", hits)));
    return Json.object(
        "id", call.id,
        "callFrame", call.place,
        "hitCount", call.hits,
        "children", children,
        "positionTicks", lines);
  }
}
