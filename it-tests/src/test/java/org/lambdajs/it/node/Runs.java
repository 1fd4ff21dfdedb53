package org.lambdajs.it.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.lambdajs.Compilation;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.ModuleLoader;

/** What a script prints in Node and here, given the same variables, zone and locale. */
final class Runs {
  private Runs() {}

  static String inNode(Path script, Map<String, String> variables)
      throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder("node", "--no-warnings", script.toString()).redirectErrorStream(true);
    command.environment().keySet().retainAll(Set.of("PATH"));
    command.environment().putAll(Map.of("NODE_ENV", "production", "TZ", "UTC", "LANG", "en_US"));
    command.environment().putAll(variables);
    Process node = command.start();
    String output = new String(node.getInputStream().readAllBytes(), UTF_8);
    if (node.waitFor() != 0) {
      throw new IOException("Node itself failed: " + output);
    }
    return output;
  }

  /** The engine has no scheduler. What it reports as a failure ends the text. */
  static String here(Path script, Map<String, String> variables, Compilation tier)
      throws IOException {
    ScriptEngine engine =
        LambdaJsEngineFactory.builder()
            .node(true)
            .env(variables)
            .modules(ModuleLoader.directory(script.getParent()))
            .compile(tier)
            .timeZone(ZoneOffset.UTC)
            .locale(Locale.US)
            .timeout(Duration.ofMinutes(5))
            .build()
            .getScriptEngine();
    StringWriter output = new StringWriter();
    engine.getContext().setWriter(output);
    engine.getContext().setErrorWriter(output);
    engine.put(ScriptEngine.FILENAME, script.getFileName().toString());
    try {
      engine.eval(Files.readString(script));
    } catch (ScriptException failure) {
      output.write(failure.getMessage());
    }
    return output.toString().replace(System.lineSeparator(), "\n");
  }
}
