package org.lambdajs.it.limits;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.script.ScriptEngine;
import org.lambdajs.LambdaJsEngineFactory;

/** The scripts that the tests and the measurements share. */
final class Samples {
  record Sample(String name, String script) {
    @Override
    public String toString() {
      return name;
    }
  }

  private Samples() {}

  static String read(String name) {
    try (InputStream in = Samples.class.getResourceAsStream("/limits/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each line has a name, a colon and a script. */
  static List<Sample> table(String name) {
    return read(name)
        .lines()
        .map(line -> line.split(": ", 2))
        .map(parts -> new Sample(parts[0], parts[1]))
        .toList();
  }

  static ScriptEngine silentEngine(LambdaJsEngineFactory.Builder builder) {
    ScriptEngine engine = builder.build().getScriptEngine();
    engine.getContext().setWriter(Writer.nullWriter());
    engine.getContext().setErrorWriter(Writer.nullWriter());
    return engine;
  }
}
