package org.lambdajs.engine.builtins.console;

import static org.lambdajs.engine.runtime.value.Conversions.toBoolean;
import static org.lambdajs.engine.runtime.value.Conversions.toNumber;
import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.NULL;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.text.Substrings;
import org.lambdajs.engine.runtime.DebugHook;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.error.StackTrace;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.NumberPrinter;

/**
 * The {@code console} of the WHATWG standard. Warnings and errors go to the host's error output.
 */
@Builtins(value = "console", tag = "console")
public final class ConsoleObject {
  private ConsoleObject() {}

  public static JsObject create(Realm realm) {
    return ConsoleObjectTable.INSTANCE.table().create(realm, realm.objectPrototype());
  }

  @Builtin(
      name = "log",
      length = 0,
      attributes = Attributes.ALL,
      aliases = {"info", "debug", "dirxml"})
  static void log(Realm realm, Object self, Object... values) {
    show(realm, "log", values);
    print(realm, Messages.format(realm, values), false);
  }

  @Builtin(name = "error", length = 0, attributes = Attributes.ALL)
  static void error(Realm realm, Object self, Object... values) {
    show(realm, "error", values);
    print(realm, Messages.format(realm, values), true);
  }

  @Builtin(name = "warn", length = 0, attributes = Attributes.ALL)
  static void warn(Realm realm, Object self, Object... values) {
    show(realm, "warn", values);
    print(realm, Messages.format(realm, values), true);
  }

  @Builtin(name = "assert", length = 0, attributes = Attributes.ALL)
  static void check(Realm realm, Object self, Object condition, Object... values) {
    if (!toBoolean(condition)) {
      show(realm, "assert", values);
      print(realm, labelled(realm, "Assertion failed", values), true);
    }
  }

  @Builtin(name = "trace", length = 0, attributes = Attributes.ALL)
  static void trace(Realm realm, Object self, Object... values) {
    show(realm, "trace", values);
    print(realm, labelled(realm, "Trace", values) + StackTrace.capture(realm.agent), true);
  }

  private static String labelled(Realm realm, String label, Object[] values) {
    return values.length == 0 ? label : label + ": " + Messages.format(realm, values);
  }

  /** Of the options, it reads {@code depth}, where null means no limit. */
  @Builtin(name = "dir", length = 0, attributes = Attributes.ALL)
  static void dir(Realm realm, Object self, Object value, Object options) {
    Object depth = options instanceof JsObject object ? object.get(realm, "depth") : UNDEFINED;
    int limit = depth == NULL ? Integer.MAX_VALUE : (int) toNumber(realm, depth);
    show(realm, "dir", value);
    print(
        realm,
        Inspector.inspect(realm, value, depth == UNDEFINED ? Inspector.DEFAULT_DEPTH : limit),
        false);
  }

  @Builtin(name = "table", length = 0, attributes = Attributes.ALL)
  static void table(Realm realm, Object self, Object data, Object columns) {
    show(realm, "table", data);
    print(
        realm,
        data instanceof JsObject object
            ? Tabulation.draw(realm, object, columns)
            : Messages.format(realm, data),
        false);
  }

  @Builtin(name = "group", length = 0, attributes = Attributes.ALL, aliases = "groupCollapsed")
  static void group(Realm realm, Object self, Object... values) {
    show(realm, "group", values);
    if (values.length > 0) {
      print(realm, Messages.format(realm, values), false);
    }
    ConsoleState.of(realm).groupDepth++;
  }

  @Builtin(name = "groupEnd", length = 0, attributes = Attributes.ALL)
  static void groupEnd(Realm realm, Object self) {
    show(realm, "groupEnd");
    ConsoleState state = ConsoleState.of(realm);
    state.groupDepth = Math.max(state.groupDepth - 1, 0);
  }

  /** There is no screen to clear, which leaves closing the groups. */
  @Builtin(name = "clear", length = 0, attributes = Attributes.ALL)
  static void clear(Realm realm, Object self) {
    ConsoleState.of(realm).groupDepth = 0;
  }

  @Builtin(name = "count", length = 0, attributes = Attributes.ALL)
  static void count(Realm realm, Object self, Object label) {
    String name = name(realm, label);
    Map<String, Long> counts = ConsoleState.of(realm).counts;
    long count = counts.getOrDefault(name, 0L) + 1;
    counts.put(name, count);
    write(realm, name + ": " + count, false);
  }

  @Builtin(name = "countReset", length = 0, attributes = Attributes.ALL)
  static void countReset(Realm realm, Object self, Object label) {
    String name = name(realm, label);
    if (ConsoleState.of(realm).counts.replace(name, 0L) == null) {
      write(realm, "Count for '" + name + "' does not exist", true);
    }
  }

  @Builtin(name = "time", length = 0, attributes = Attributes.ALL)
  static void time(Realm realm, Object self, Object label) {
    String name = name(realm, label);
    if (ConsoleState.of(realm).timers.putIfAbsent(name, realm.agent.host.nanoTime()) != null) {
      write(realm, "Timer '" + name + "' already exists", true);
    }
  }

  @Builtin(name = "timeLog", length = 0, attributes = Attributes.ALL)
  static void timeLog(Realm realm, Object self, Object label, Object... values) {
    String name = name(realm, label);
    writeElapsed(
        realm,
        name,
        ConsoleState.of(realm).timers.get(name),
        values.length == 0 ? "" : " " + Messages.format(realm, values));
  }

  @Builtin(name = "timeEnd", length = 0, attributes = Attributes.ALL)
  static void timeEnd(Realm realm, Object self, Object label) {
    String name = name(realm, label);
    writeElapsed(realm, name, ConsoleState.of(realm).timers.remove(name), "");
  }

  private static void writeElapsed(Realm realm, String name, @Nullable Long start, String note) {
    if (start == null) {
      write(realm, "Timer '" + name + "' does not exist", true);
      return;
    }
    long micros = (realm.agent.host.nanoTime() - start) / 1000;
    write(realm, name + ": " + NumberPrinter.print(micros / 1000.0) + "ms" + note, false);
  }

  private static String name(Realm realm, Object label) {
    return label == UNDEFINED ? "default" : toStr(realm, label);
  }

  /** Gives a debugger the values themselves, which its user can then look into. */
  private static void show(Realm realm, String method, Object... values) {
    DebugHook debugger = realm.agent.services.watchingDebugger();
    if (debugger != null) {
      debugger.logged(realm, method, values);
    }
  }

  private static void write(Realm realm, String text, boolean isError) {
    show(realm, isError ? "warn" : "log", text);
    print(realm, text, isError);
  }

  private static void print(Realm realm, String text, boolean isError) {
    String indentation = Layout.indentation(ConsoleState.of(realm).groupDepth);
    realm.agent.charge(indentation.length() + (long) text.length());
    if (!indentation.isEmpty()) {
      Substrings.chargeNew(
          realm, text.length() + (text.lines().count() + 1) * indentation.length());
    }
    realm.agent.host.printLine(
        indentation.isEmpty() ? text : indentation + text.replace("\n", "\n" + indentation),
        isError);
  }
}
