package org.lambdajs.serial;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Base64;
import java.util.Map;
import javax.script.Compilable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.LambdaJsScript;
import org.lambdajs.ScriptSource;

class SerializedScriptTest {
  /** {@code n * 2} in twice.js. Every later release must read it. */
  private static final String FORM_1 =
      """
      rO0ABXNyACJvcmcubGFtYmRhanMuanNyMjIzLkRldGFjaGVkU2NyaXB0AAAAAAAAAAECAANJAAd2
      ZXJzaW9uTAAIZmlsZU5hbWV0ABJMamF2YS9sYW5nL1N0cmluZztMAAZzb3VyY2VxAH4AAXhyABtv
      cmcubGFtYmRhanMuTGFtYmRhSnNTY3JpcHQAAAAAAAAAAQIAAHhwAAAAAXQACHR3aWNlLmpzdAAF
      biAqIDI=
      """;

  /** {@code 6*7} in rule.mts, from a release that had no TypeScript. */
  private static final String FORM_1_MTS =
      """
      rO0ABXNyACJvcmcubGFtYmRhanMuanNyMjIzLkRldGFjaGVkU2NyaXB0AAAAAAAAAAECAANJAAd2
      ZXJzaW9uTAAIZmlsZU5hbWV0ABJMamF2YS9sYW5nL1N0cmluZztMAAZzb3VyY2VxAH4AAXhyABtv
      cmcubGFtYmRhanMuTGFtYmRhSnNTY3JpcHQAAAAAAAAAAQIAAHhwAAAAAXQACHJ1bGUubXRzdAAD
      Nio3
      """;

  /** {@code var a=1,b=2,c=3; a<b>(c)} in rule.ts, from the same release. */
  private static final String FORM_1_TS =
      """
      rO0ABXNyACJvcmcubGFtYmRhanMuanNyMjIzLkRldGFjaGVkU2NyaXB0AAAAAAAAAAECAANJAAd2
      ZXJzaW9uTAAIZmlsZU5hbWV0ABJMamF2YS9sYW5nL1N0cmluZztMAAZzb3VyY2VxAH4AAXhyABtv
      cmcubGFtYmRhanMuTGFtYmRhSnNTY3JpcHQAAAAAAAAAAQIAAHhwAAAAAXQAB3J1bGUudHN0ABh2
      YXIgYT0xLGI9MixjPTM7IGE8Yj4oYyk=
      """;

  private final ScriptEngine receiver = new LambdaJsEngineFactory().getScriptEngine();

  private static LambdaJsScript compile(String source, String fileName) throws ScriptException {
    ScriptEngine sender = new LambdaJsEngineFactory().getScriptEngine();
    sender.put(ScriptEngine.FILENAME, fileName);
    sender.put("secret", new Object());
    return (LambdaJsScript) ((Compilable) sender).compile(source);
  }

  private static byte[] write(LambdaJsScript script) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(script);
    }
    return bytes.toByteArray();
  }

  private static LambdaJsScript read(byte[] bytes) throws Exception {
    return (LambdaJsScript) new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }

  @Test
  void theFirstFormIsWrittenAndRead() throws Exception {
    byte[] form = Base64.getMimeDecoder().decode(FORM_1);
    assertThat(write(compile("n * 2", "twice.js"))).isEqualTo(form);
    receiver.put("n", 21);
    assertThat(read(form).attachTo(receiver).eval()).isEqualTo(42);
  }

  @Test
  void theFirstFormIsJavaScriptUnderAnyName() throws Exception {
    for (var sample : Map.of(FORM_1_MTS, 42, FORM_1_TS, false).entrySet()) {
      byte[] form = Base64.getMimeDecoder().decode(sample.getKey());
      LambdaJsScript script = read(form).attachTo(receiver);
      assertThat(script.eval()).isEqualTo(sample.getValue());
      assertThat(script.attachTo(receiver).eval()).isEqualTo(sample.getValue());
      assertThat(write(script)).isEqualTo(form);
      assertThat(write(read(form))).isEqualTo(form);
    }
  }

  @Test
  void typeScriptHasAFormThatOlderReleasesRefuse() throws Exception {
    byte[] form = write(compile("const f = (n: number) => n; f<number>(42)", "rule.ts"));
    byte[] again = write(read(form).attachTo(receiver));
    assertThat(new String(again, ISO_8859_1)).contains("DetachedSource");
    assertThat(read(again).attachTo(receiver).eval()).isEqualTo(42);
  }

  @Test
  void anUnknownFormIsRefused() {
    byte[] form = Base64.getMimeDecoder().decode(FORM_1);
    int lastByteOfVersion = new String(form, ISO_8859_1).indexOf("t\0\btwice.js") - 1;
    form[lastByteOfVersion] = 2;
    assertThatThrownBy(() -> read(form))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("serialised in form 2");
  }

  @Test
  void aFunctionBodyAndItsMapTravel() throws Exception {
    String map = "{\"version\":3,\"sources\":[\"step.ts\"],\"mappings\":\"AAIA\"}";
    ScriptSource source = ScriptSource.of("return oops", "step.js").withSourceMap(map);
    LambdaJsScript script = read(write(source.asFunctionBody().compile(receiver)));
    assertThatThrownBy(script::checkImports).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(script.attachTo(receiver)::eval)
        .hasMessageContaining("oops is not defined in step.ts at line 5");
  }

  @Test
  void theNameTravelsAndTheSendersVariablesDoNot() throws Exception {
    LambdaJsScript script = read(write(compile("1;\nsecret", "rule.js"))).attachTo(receiver);
    assertThat(script.getEngine()).isSameAs(receiver);
    assertThat(script.getFreeVariables()).containsExactly("secret");
    assertThatThrownBy(script::eval)
        .hasMessageContaining("secret is not defined in rule.js at line 2");
  }

  @Test
  void theReceiversOptionsApply() throws Exception {
    ScriptEngine limited = LambdaJsEngineFactory.builder().maxSteps(100).build().getScriptEngine();
    LambdaJsScript script = compile("for (let i = 0; i < 1e6; i++);", null);
    assertThatThrownBy(read(write(script)).attachTo(limited)::eval)
        .hasMessageContaining("lambdajs.maxSteps");
    assertThatThrownBy(script.attachTo(limited)::eval).hasMessageContaining("lambdajs.maxSteps");
  }

  @Test
  void aModuleStaysAModule() throws Exception {
    LambdaJsScript module = read(write(compile("export const answer = 42;", "answer.mjs")));
    assertThat(((Map<?, ?>) module.attachTo(receiver).eval()).get("answer")).isEqualTo(42);
  }

  @Test
  void aLongScriptCanBePassedOnUnattached() throws Exception {
    String source = "'" + "\u00e9".repeat(100_000) + "'.length";
    assertThat(read(write(read(write(compile(source, null))))).attachTo(receiver).eval())
        .isEqualTo(100_000);
  }

  @Test
  void aScriptWithNoEngineSaysWhatToDo() throws Exception {
    LambdaJsScript script = read(write(compile("1", null)));
    assertThatThrownBy(script::eval)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("attachTo(engine)");
    assertThatThrownBy(() -> script.attachTo(null)).isInstanceOf(IllegalArgumentException.class);
  }
}
