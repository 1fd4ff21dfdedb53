package org.lambdajs.it.benchmark.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.script.Bindings;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/** Makes engines and bindings of one provider, through JSR-223 alone. */
final class Engines {
  private final ScriptEngineManager manager = new ScriptEngineManager();
  private final String name;
  private final boolean graal;

  Engines(String name) {
    this.name = name;
    this.graal = name.equals("graal.js");
  }

  ScriptEngine create() {
    ScriptEngine engine = manager.getEngineByName(name);
    if (engine == null) {
      throw new IllegalStateException(
          "no engine named " + name + " loads on this JDK and class path");
    }
    open(engine.getBindings(ScriptContext.ENGINE_SCOPE));
    return engine;
  }

  /** Lets scripts call the Java objects in these bindings, which GraalJS must be told. */
  Bindings open(Bindings bindings) {
    if (graal) {
      bindings.put("polyglot.js.allowAllAccess", true);
    }
    return bindings;
  }

  /** A new engine that has evaluated the rule, with the right answer. */
  ScriptEngine afterRule(long call) throws ScriptException {
    ScriptEngine engine = create();
    Rule.bind(engine.getBindings(ScriptContext.ENGINE_SCOPE), call);
    Rule.check(engine.eval(Rule.SCRIPT), Rule.fee(call));
    return engine;
  }

  /** A new engine that has evaluated these files. */
  Invocable loaded(List<String> files) throws IOException, ScriptException {
    ScriptEngine engine = create();
    for (String file : files) {
      engine.eval(Files.readString(Path.of(file)));
    }
    return (Invocable) engine;
  }
}
