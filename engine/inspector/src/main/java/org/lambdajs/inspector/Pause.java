package org.lambdajs.inspector;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.scope.FunctionScope;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.Location;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.inspector.frame.CallFrame;
import org.lambdajs.inspector.frame.FrameVariables;
import org.lambdajs.inspector.frame.ScopeChain;
import org.lambdajs.inspector.frame.ScopeObject;
import org.lambdajs.inspector.frame.Step;
import org.lambdajs.inspector.script.Script;
import org.lambdajs.inspector.value.RemoteValues;
import org.lambdajs.inspector.wire.Json;
import org.lambdajs.inspector.wire.Refusal;

/** One thread that stands still, as the client sees it. */
final class Pause {
  /** A client lists each of them, and asks for the scopes of the one that its user picks. */
  private static final int MAX_FRAMES = 1_000;

  /**
   * Why a thread pauses.
   *
   * @param details makes the event's {@code data}, if it has any
   */
  record Reason(
      String name,
      List<String> breakpointIds,
      @Nullable Function<RemoteValues, Map<String, Object>> details) {
    Reason(String name) {
      this(name, List.of(), null);
    }
  }

  final Realm realm;

  /** The group of the objects that last as long as the pause. */
  final String group;

  /** How to go on; both are written under the lock of the tasks. */
  boolean isOver;

  Step.@Nullable Kind step;

  private final Client client;
  private final List<CallFrame> stack;

  Pause(Client client, Realm realm, int number) {
    this.client = client;
    this.realm = realm;
    this.group = "pause" + number;
    this.stack = CallFrame.stackOf(realm.agent, client.inspector.scripts, MAX_FRAMES);
  }

  CallFrame frame(String callFrameId) {
    for (int i = 0; i < stack.size(); i++) {
      if (idOf(i).equals(callFrameId)) {
        return stack.get(i);
      }
    }
    throw new Refusal("Could not find call frame with given id");
  }

  private String idOf(int index) {
    return group + "." + index;
  }

  /** The scopes of a frame in the order of their numbers. The global object comes after them. */
  List<ScopeObject> scopesOf(CallFrame call) {
    List<ScopeObject> scopes = new ArrayList<>();
    FrameVariables variables = call.variables();
    if (variables != null) {
      scopes.addAll(variables.scopes());
    }
    scopes.add(ScopeChain.ofScript(realm, call.function.info.source()));
    scopes.removeIf(scope -> !scope.isWorthShowing());
    return scopes;
  }

  void announce(Reason reason, boolean withAwaiters) {
    RemoteValues values = client.valuesOf(realm, group, false);
    List<Object> frames = new ArrayList<>();
    for (int i = 0; i < stack.size(); i++) {
      frames.add(describe(stack.get(i), idOf(i), values));
    }
    client.connection.announce(
        "Debugger.paused",
        "callFrames",
        frames,
        "reason",
        reason.name,
        "data",
        reason.details == null ? null : reason.details.apply(values),
        "hitBreakpoints",
        reason.breakpointIds,
        "asyncStackTrace",
        withAwaiters ? awaiters() : null);
  }

  private Map<String, Object> describe(CallFrame call, String id, RemoteValues values) {
    List<Object> scopes = new ArrayList<>();
    for (ScopeObject scope : scopesOf(call)) {
      scopes.add(describe(scope, call, values));
    }
    scopes.add(Json.object("type", "global", "object", values.describe(realm.globalObject())));
    FrameVariables variables = call.variables();
    Object returned = call.returnValue();
    return Json.object(
        "callFrameId",
        id,
        "functionName",
        call.name,
        "functionLocation",
        call.script.location(call.function.info.start()),
        "location",
        call.script.location(call.offset),
        "url",
        call.script.url,
        "scopeChain",
        scopes,
        "this",
        values.describe(variables == null ? UNDEFINED : variables.self()),
        "returnValue",
        returned == null ? null : values.describe(returned),
        "canBeRestarted",
        false);
  }

  /** A client needs the span of a function to give its variables the names of a source map. */
  private static Map<String, Object> describe(
      ScopeObject scope, CallFrame call, RemoteValues values) {
    Map<String, Object> described =
        Json.object("type", scope.type, "object", values.describe(scope.shown()));
    FunctionScope function = scope.function;
    if (function != null && !call.function.info.source().isDynamic()) {
      described.putAll(
          Json.object(
              "name", function.node.name() == null ? null : function.node.name().name(),
              "startLocation", call.script.location(function.node.span().start()),
              "endLocation", call.script.location(function.node.span().end())));
    }
    return described;
  }

  private @Nullable Map<String, Object> awaiters() {
    List<Object> frames = new ArrayList<>();
    for (Frame waiting : CallFrame.awaitersIn(realm.agent)) {
      FunctionInstance function = waiting.function();
      Script script = client.inspector.scripts.of(function);
      if (script != null) {
        Location place = waiting.awaitingPlace();
        frames.add(script.callFrame(place.functionName(), place.offset()));
      }
    }
    return frames.isEmpty() ? null : Json.object("description", "await", "callFrames", frames);
  }

  void release() {
    stack.forEach(CallFrame::release);
    client.objects.releaseGroup(group);
  }
}
