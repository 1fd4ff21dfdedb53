package org.lambdajs.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.lambdajs.engine.bytecode.CodeCache;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.inspector.frame.CallFrame;
import org.lambdajs.inspector.frame.FrameEvaluation;
import org.lambdajs.inspector.frame.ScopeObject;
import org.lambdajs.inspector.frame.Step;
import org.lambdajs.inspector.script.Script;
import org.lambdajs.inspector.script.ScriptView;
import org.lambdajs.inspector.script.Workspace;
import org.lambdajs.inspector.wire.Json;
import org.lambdajs.inspector.wire.Params;
import org.lambdajs.inspector.wire.Refusal;
import org.lambdajs.inspector.wire.Request;

/** The protocol's {@code Debugger}, apart from breakpoints: pausing, stepping and frames. */
final class DebuggerDomain {
  private final Client client;
  private final Pauses pauses;
  private final Triggers triggers;
  private final Workspace workspace;

  DebuggerDomain(Client client) {
    this.client = client;
    this.pauses = client.pauses;
    this.triggers = client.triggers;
    this.workspace = client.workspace;
  }

  void addMethods() {
    client.handle("Debugger.enable", this::enable);
    client.accept("Debugger.disable", params -> disable());
    client.accept("Debugger.pause", params -> requestPause());
    client.handle("Debugger.resume", request -> pauses.resume(request, null));
    client.handle("Debugger.stepInto", request -> step(request, Step.Kind.INTO));
    client.handle("Debugger.stepOver", request -> step(request, Step.Kind.OVER));
    client.handle("Debugger.stepOut", request -> step(request, Step.Kind.OUT));
    client.accept("Debugger.setSkipAllPauses", params -> triggers.skipsAll = params.flag("skip"));
    client.accept("Debugger.setPauseOnExceptions", this::setPauseOnExceptions);
    client.accept("Debugger.setBlackboxPatterns", this::ignoreScripts);
    client.accept("Debugger.setBlackboxedRanges", this::ignoreRanges);
    client.handle("Debugger.evaluateOnCallFrame", this::evaluate);
    client.handle("Debugger.setVariableValue", this::setVariable);
    client.handle(
        "Debugger.getScriptSource",
        request -> request.answer("scriptSource", scriptOf(request.params()).source().text()));
    client.handle("Debugger.searchInContent", this::search);
    for (String domain : List.of("Debugger", "Runtime")) {
      client.accept(
          domain + ".setAsyncCallStackDepth",
          params -> pauses.showsAwaiters = params.count("maxDepth") > 0);
    }
  }

  private void enable(Request request) {
    if (!pauses.isEnabled()) {
      client.inspector.scripts.follow(
          script -> workspace.add(script, false), script -> workspace.add(script, true));
      pauses.setEnabled(true);
    }
    request.answer("debuggerId", "lambdajs");
  }

  void disable() {
    pauses.setEnabled(false);
    client.inspector.scripts.unfollow();
    workspace.clear();
    triggers.requested.set(null);
  }

  private Script scriptOf(Params params) {
    return workspace.require(params.text("scriptId")).script;
  }

  private void requestPause() {
    if (!pauses.isEnabled()) {
      throw new Refusal("Debugger agent is not enabled");
    }
    if (pauses.current() == null) {
      triggers.requested.set("other");
    }
  }

  private void step(Request request, Step.Kind kind) {
    List<Triggers.Skipped> skipped = new ArrayList<>();
    for (Params range : request.params().objects("skipList")) {
      Script script = scriptOf(range);
      skipped.add(
          new Triggers.Skipped(
              script,
              script.offsetOf(range.object("start")),
              script.offsetOf(range.object("end"))));
    }
    triggers.skipped = skipped;
    pauses.resume(request, kind);
  }

  private void setPauseOnExceptions(Params params) {
    String state = params.text("state");
    if (!List.of("none", "caught", "uncaught", "all").contains(state)) {
      throw new Refusal("Unknown pause on exceptions mode: " + state);
    }
    triggers.pausesOnCaught = state.equals("caught") || state.equals("all");
    triggers.pausesOnUncaught = state.equals("uncaught") || state.equals("all");
  }

  private void ignoreScripts(Params params) {
    List<Pattern> patterns = params.texts("patterns").stream().map(Params::pattern).toList();
    boolean skipsNameless = params.flag("skipAnonymous");
    workspace.ignore(
        script ->
            script.url.isEmpty()
                ? skipsNameless
                : patterns.stream().anyMatch(pattern -> pattern.matcher(script.url).find()));
  }

  private void ignoreRanges(Params params) {
    ScriptView view = workspace.require(params.text("scriptId"));
    view.ignoreRanges(
        params.objects("positions").stream().mapToInt(view.script::offsetOf).sorted().toArray());
  }

  private void evaluate(Request request) {
    Params params = request.params();
    String text = params.text("expression");
    Pause pause = pauses.require();
    CallFrame call = pause.frame(params.text("callFrameId"));
    Evaluations evaluations = client.evaluations;
    evaluations.evaluate(
        pause.realm,
        request,
        "",
        terms -> {
          CodeCache compiler = evaluations.compilerFor(pause.realm);
          return Evaluations.run(FrameEvaluation.compile(call, compiler, text), params, terms);
        });
  }

  private void setVariable(Request request) {
    Params params = request.params();
    String name = params.text("variableName");
    int number = params.count("scopeNumber");
    Params value = params.object("newValue");
    Pause pause = pauses.require();
    CallFrame call = pause.frame(params.text("callFrameId"));
    Realm realm = pause.realm;
    client.evaluations.submit(
        realm,
        request,
        () -> {
          List<ScopeObject> scopes = pause.scopesOf(call);
          JsObject holder =
              number < scopes.size() ? scopes.get(number).shown() : realm.globalObject();
          if (number > scopes.size() || !holder.hasProperty(realm, name)) {
            throw new Refusal("Scope " + number + " has no variable '" + name + "'");
          }
          Object given = client.valuesOf(realm, "", false).read(value);
          if (number < scopes.size()) {
            scopes.get(number).edit(realm, name, given);
          } else {
            holder.setOrThrow(realm, name, given);
          }
          request.answer();
        });
  }

  private void search(Request request) {
    Params params = request.params();
    String query = params.text("query");
    Pattern pattern =
        Params.pattern(
            (params.flag("caseSensitive") ? "" : "(?iu)")
                + (params.flag("isRegex") ? query : Pattern.quote(query)));
    Source source = scriptOf(params).source();
    List<Object> matches = new ArrayList<>();
    for (int line = 1; line <= source.lineCount(); line++) {
      String text = source.lineText(line);
      if (pattern.matcher(text).find()) {
        matches.add(Json.object("lineNumber", line - 1, "lineContent", text));
      }
    }
    request.answer("result", matches);
  }
}
