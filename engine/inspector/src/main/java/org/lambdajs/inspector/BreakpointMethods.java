package org.lambdajs.inspector;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.lambdajs.engine.bytecode.DebugPoint;
import org.lambdajs.inspector.script.BreakPlaces;
import org.lambdajs.inspector.script.Breakpoint;
import org.lambdajs.inspector.script.Script;
import org.lambdajs.inspector.script.Workspace;
import org.lambdajs.inspector.wire.Params;
import org.lambdajs.inspector.wire.Refusal;
import org.lambdajs.inspector.wire.Request;

/** The methods of the protocol's {@code Debugger} that deal with breakpoints. */
final class BreakpointMethods {
  /** A client asks again from the last one if it wants more. */
  private static final int MAX_LISTED_PLACES = 1_000;

  private final Client client;
  private final Workspace workspace;

  BreakpointMethods(Client client) {
    this.client = client;
    this.workspace = client.workspace;
  }

  void addMethods() {
    client.handle("Debugger.setBreakpointByUrl", this::setByUrl);
    client.handle("Debugger.setBreakpoint", this::setInScript);
    client.handle("Debugger.continueToLocation", this::continueTo);
    client.handle("Debugger.setInstrumentationBreakpoint", this::setBeforeRunning);
    client.handle("Debugger.getPossibleBreakpoints", this::listPlaces);
    client.accept("Debugger.removeBreakpoint", params -> remove(params.text("breakpointId")));
    client.accept(
        "Debugger.setBreakpointsActive",
        params -> client.triggers.areBreakpointsActive = params.flag("active"));
  }

  private void setByUrl(Request request) {
    Params params = request.params();
    String target;
    Predicate<Script> matches;
    if (params.has("urlRegex")) {
      Pattern pattern = Params.pattern(params.text("urlRegex"));
      target = "pattern:" + pattern;
      matches = script -> pattern.matcher(script.url).find();
    } else if (params.has("scriptHash")) {
      String hash = params.text("scriptHash");
      target = "hash:" + hash;
      matches = script -> script.hash.equals(hash);
    } else {
      String url = params.text("url");
      target = "url:" + url;
      matches = script -> script.url.equals(url) || script.name.equals(url);
    }
    Breakpoint breakpoint = at(params, target, matches, params.text("condition", ""));
    request.answer("breakpointId", breakpoint.id(), "locations", workspace.set(breakpoint));
  }

  private static Breakpoint at(
      Params place, String target, Predicate<Script> matches, String condition) {
    int line = place.count("lineNumber");
    int column = place.count("columnNumber", 0);
    return new Breakpoint(line + ":" + column + ":" + target, matches, line, column, condition);
  }

  private Breakpoint inScript(Params params) {
    Params place = params.object("location");
    Script script = workspace.require(place.text("scriptId")).script;
    return at(place, "script:" + script.id, script::equals, params.text("condition", ""));
  }

  private Map<String, Object> land(Breakpoint breakpoint) {
    List<Map<String, Object>> locations = workspace.set(breakpoint);
    if (locations.isEmpty()) {
      workspace.remove(breakpoint.id());
      throw new Refusal("Could not resolve breakpoint");
    }
    return locations.get(0);
  }

  private void setInScript(Request request) {
    Breakpoint breakpoint = inScript(request.params());
    request.answer("breakpointId", breakpoint.id(), "actualLocation", land(breakpoint));
  }

  private void continueTo(Request request) {
    client.pauses.require();
    Breakpoint place = inScript(request.params());
    land(new Breakpoint(Triggers.DESTINATION, place.matches(), place.line(), place.column(), ""));
    client.pauses.resume(request, null);
  }

  private void setBeforeRunning(Request request) {
    String event = request.params().text("instrumentation");
    boolean needsMap = event.equals("beforeScriptWithSourceMapExecution");
    if (!needsMap && !event.equals("beforeScriptExecution")) {
      throw new Refusal(Refusal.BAD_PARAMETERS, "Invalid parameters: instrumentation");
    }
    workspace.pauseBeforeRunning(script -> !needsMap || !script.sourceMapUrl.isEmpty());
    request.answer("breakpointId", Triggers.INSTRUMENTATION);
  }

  private void remove(String id) {
    if (id.equals(Triggers.INSTRUMENTATION)) {
      workspace.pauseBeforeRunning(null);
    }
    workspace.remove(id);
  }

  private void listPlaces(Request request) {
    Params params = request.params();
    Script script = workspace.require(params.object("start").text("scriptId")).script;
    int start = script.offsetOf(params.object("start"));
    int end = params.has("end") ? script.offsetOf(params.object("end")) : Integer.MAX_VALUE;
    request.answer(
        "locations",
        BreakPlaces.between(script, start, end, params.flag("restrictToFunction")).values().stream()
            .limit(MAX_LISTED_PLACES)
            .map(point -> describe(script, point))
            .toList());
  }

  private static Map<String, Object> describe(Script script, DebugPoint point) {
    Map<String, Object> location = script.location(point.offset());
    switch (point.kind()) {
      case CALL -> location.put("type", "call");
      case RETURN -> location.put("type", "return");
      case DEBUGGER -> location.put("type", "debuggerStatement");
      default -> {}
    }
    return location;
  }
}
