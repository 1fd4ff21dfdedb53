package org.lambdajs.osgi.author;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.lambdajs.Coverage;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.ScriptSource;
import org.lambdajs.TypeDeclarations;

/** Runs inside a bundle that imports the engine's own API, and uses each tool for authors. */
public final class Author implements Callable<Map<String, Object>> {
  private static final String MAP =
      "{\"version\":3,\"sources\":[\"written.ts\"],\"mappings\":\"AAIA\"}";

  /** The bundle's own mark. */
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Api {}

  /** The bundle's own class. */
  public record Parcel(@Api int grams, String owner) {}

  @Override
  public Map<String, Object> call() throws ScriptException {
    Coverage coverage = new Coverage();
    ScriptEngine engine =
        LambdaJsEngineFactory.builder()
            .expose(Api.class)
            .coverage(coverage)
            .build()
            .getScriptEngine();
    engine.put("parcel", new Parcel(250, "Ada"));
    String typed = "enum Rate { Low = 2 }\nconst grams: number = parcel.grams;\ngrams * Rate.Low";
    String failing = "try { throw new Error() } catch (e) { e.stack }";
    return Map.of(
        "typescript", ScriptSource.of(typed, "price.ts").compile(engine).eval(),
        "stack", ScriptSource.of(failing, "bundle.js").withSourceMap(MAP).compile(engine).eval(),
        "body",
            ScriptSource.of("return JSON.stringify(parcel)", "body.js")
                .asFunctionBody()
                .compile(engine)
                .eval(),
        "lcov", coverage.toLcov(),
        "types", TypeDeclarations.of(engine).variable("parcel", Parcel.class).toTypeScript());
  }
}
