package org.lambdajs.inspector.script;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lambdajs.inspector.wire.Connection;
import org.lambdajs.inspector.wire.Refusal;

/** The scripts that one client has been told of, with its breakpoints and its ignore list. */
public final class Workspace {
  private final Connection connection;
  private final Map<String, ScriptView> views = new ConcurrentHashMap<>();
  private final Map<String, Breakpoint> breakpoints = new LinkedHashMap<>();
  private Predicate<Script> ignored = script -> false;
  private @Nullable Predicate<Script> pausedBeforeRunning;

  public Workspace(Connection connection) {
    this.connection = connection;
  }

  /** Null if the client has not been told of it. */
  public @Nullable ScriptView viewOf(Script script) {
    return views.get(script.id);
  }

  public ScriptView require(String scriptId) {
    ScriptView view = views.get(scriptId);
    if (view == null) {
      throw new Refusal("No script for id: " + scriptId);
    }
    return view;
  }

  public synchronized void add(Script script, boolean isNew) {
    ScriptView view = new ScriptView(script);
    view.isIgnored = ignored.test(script);
    view.pausesBeforeRunning.set(
        isNew && pausedBeforeRunning != null && pausedBeforeRunning.test(script));
    views.put(script.id, view);
    script.announceTo(connection);
    for (Breakpoint breakpoint : breakpoints.values()) {
      Map<String, Object> location = place(breakpoint, view);
      if (location != null) {
        connection.announce(
            "Debugger.breakpointResolved", "breakpointId", breakpoint.id(), "location", location);
      }
    }
  }

  /** Returns where it has landed so far. */
  public synchronized List<Map<String, Object>> set(Breakpoint breakpoint) {
    if (breakpoints.putIfAbsent(breakpoint.id(), breakpoint) != null) {
      throw new Refusal("Breakpoint at specified location already exists.");
    }
    List<Map<String, Object>> locations = new ArrayList<>();
    for (ScriptView view : views.values()) {
      Map<String, Object> location = place(breakpoint, view);
      if (location != null) {
        locations.add(location);
      }
    }
    return locations;
  }

  private static @Nullable Map<String, Object> place(Breakpoint breakpoint, ScriptView view) {
    Script script = view.script;
    if (!breakpoint.matches().test(script) || breakpoint.line() >= script.source().lineCount()) {
      return null;
    }
    int wanted = script.source().offset(breakpoint.line() + 1, breakpoint.column() + 1);
    int offset = BreakPlaces.nearest(script, wanted);
    if (offset < 0) {
      return null;
    }
    view.breakpoints.computeIfAbsent(offset, at -> new CopyOnWriteArrayList<>()).add(breakpoint);
    return script.location(offset);
  }

  public synchronized void remove(String breakpointId) {
    Breakpoint removed = breakpoints.remove(breakpointId);
    for (ScriptView view : views.values()) {
      view.breakpoints.values().forEach(here -> here.remove(removed));
      view.breakpoints.values().removeIf(List::isEmpty);
    }
  }

  public synchronized void ignore(Predicate<Script> scripts) {
    ignored = scripts;
    views.values().forEach(view -> view.isIgnored = scripts.test(view.script));
  }

  /** It applies to the scripts that are yet to come. */
  public synchronized void pauseBeforeRunning(@Nullable Predicate<Script> scripts) {
    pausedBeforeRunning = scripts;
  }

  public synchronized void clear() {
    views.clear();
    breakpoints.clear();
    pausedBeforeRunning = null;
  }
}
