package org.lambdajs.inspector.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.scope.FunctionScope;
import org.lambdajs.engine.bytecode.scope.StaticScope;
import org.lambdajs.engine.bytecode.scope.Variable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.global.GlobalName;
import org.lambdajs.engine.runtime.global.Globals;
import org.lambdajs.engine.runtime.global.HostVariable;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Cell;
import org.lambdajs.inspector.script.Scripts;

/** Groups the scopes around an instruction as the protocol does: one for a function or a block. */
public final class ScopeChain {
  private ScopeChain() {}

  static List<ScopeObject> of(FrameVariables frame) {
    List<ScopeObject> chain = new ArrayList<>();
    ScopeObject open = null;
    for (StaticScope scope = frame.innermost; scope != null; scope = scope.parent) {
      FunctionScope function = scope.function;
      boolean isOfFunction =
          scope == function.body || scope == function.parameters || scope == function.entry;
      if (open == null) {
        open = new ScopeObject(typeOf(scope, isOfFunction, frame), isOfFunction ? function : null);
        chain.add(open);
      }
      for (Variable variable : scope.variables()) {
        if (variable.kind() != Variable.Kind.HIDDEN && !variable.name.startsWith("*")) {
          open.add(variable.name, new Local(frame, variable), frame.reaches(variable));
        }
      }
      if (scope == function.entry && !function.isTopLevel() && function.thisOwner() == function) {
        open.add("arguments", new UnkeptArguments(), false);
      }
      Variable dynamic = scope.object();
      if (dynamic != null && frame.read(dynamic) instanceof JsObject object) {
        open.dynamic = object;
      }
      if (!isOfFunction || scope == function.entry) {
        open = null;
      }
    }
    return chain;
  }

  private static String typeOf(StaticScope scope, boolean isOfFunction, FrameVariables frame) {
    if (!isOfFunction) {
      boolean catches =
          scope.variables().stream().anyMatch(each -> each.kind() == Variable.Kind.CATCH);
      return scope.isWith() ? "with" : catches ? "catch" : "block";
    }
    return switch (scope.function.form) {
      case MODULE -> "module";
      case SCRIPT, EVAL -> "eval";
      default -> scope.function == frame.layout.function ? "local" : "closure";
    };
  }

  /** What scripts declared at their top level, and the host's variables that this source names. */
  public static ScopeObject ofScript(Realm realm, Source source) {
    Globals globals = realm.globals;
    ScopeObject scope = new ScopeObject("script", null);
    List<String> names = new ArrayList<>();
    for (String name : Scripts.topLevelOf(source).freeVariables()) {
      if (isGivenByHost(globals, name)) {
        names.add(name);
      }
    }
    names.addAll(new TreeSet<>(globals.lexicalNames()));
    names.addAll(new TreeSet<>(globals.synchronizeVariables()));
    for (String name : names) {
      scope.add(name, new Global(globals.name(name)), true);
    }
    return scope;
  }

  private static boolean isGivenByHost(Globals globals, String name) {
    HostVariable hosted = globals.hostVariable(name);
    try {
      return hosted != null && hosted.lookup() != null;
    } catch (ThrownValue refused) {
      // The script gets this error if it ever reads the name.
      return false;
    }
  }

  private record Local(FrameVariables frame, Variable variable) implements ScopeObject.Slot {
    @Override
    public @Nullable Object read() {
      return frame.read(variable);
    }

    @Override
    public void write(Realm realm, Object value) {
      Variable.Kind kind = variable.kind();
      if (kind == Variable.Kind.CONST
          || kind == Variable.Kind.IMPORT
          || kind == Variable.Kind.CALLEE) {
        throw realm.typeError("Assignment to constant variable '" + variable.name + "'");
      }
      store(realm, value);
    }

    @Override
    public void overwrite(Realm realm, Object value) {
      if (variable.isCaptured()) {
        write(realm, value);
      } else {
        store(realm, value);
      }
    }

    private void store(Realm realm, Object value) {
      if (read() == null || !frame.write(variable, value)) {
        throw ScopeObject.unavailable(realm, variable.name);
      }
    }
  }

  /** Of a function that never names them. They still hide those of the functions around it. */
  private record UnkeptArguments() implements ScopeObject.Slot {
    @Override
    public @Nullable Object read() {
      return null;
    }

    @Override
    public void write(Realm realm, Object value) {
      throw ScopeObject.unavailable(realm, "arguments");
    }
  }

  private record Global(GlobalName name) implements ScopeObject.Slot {
    @Override
    public @Nullable Object read() {
      Cell cell = name.cell();
      return cell != null ? cell.get() : name.get(true);
    }

    @Override
    public void write(Realm realm, Object value) {
      name.set(value, true);
    }
  }
}
