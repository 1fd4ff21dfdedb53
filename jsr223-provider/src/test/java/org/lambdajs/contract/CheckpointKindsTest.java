package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.script.Bindings;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lambdajs.Checkpoint;
import org.lambdajs.EvaluationException;

/** Each kind of value that a preamble can leave is copied, or refused by name. */
class CheckpointKindsTest extends EveryTier {
  private static final int MAX_COLLECTIONS = 50;

  static Stream<Arguments> kinds() throws IOException {
    try (InputStream in = CheckpointKindsTest.class.getResourceAsStream("/checkpoints/kinds.txt")) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
      return Arrays.stream(text.split("\n\n"))
          .skip(1)
          .map(lines -> Arguments.of(lines.lines().toArray()));
    }
  }

  private Bindings after(String preamble) throws ScriptException {
    Bindings bindings = engine.createBindings();
    engine.eval(preamble, bindings);
    return bindings;
  }

  private String answer(String probe, Bindings bindings) throws ScriptException {
    bindings.put("result", engine.eval(probe, bindings));
    return (String) engine.eval("String(result)", bindings);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("kinds")
  void eachCopyAnswersAsTheOriginalDid(String kind, String preamble, String probe, String expected)
      throws ScriptException {
    Bindings original = after(preamble);
    Checkpoint checkpoint = Checkpoint.of(original);
    Bindings early = checkpoint.newBindings();

    assertThat(answer(probe, original)).as("the original").isEqualTo(expected);
    assertThat(answer(probe, checkpoint.newBindings())).as("a later copy").isEqualTo(expected);
    assertThat(answer(probe, early)).as("an earlier copy").isEqualTo(expected);
    assertThat(answer(probe, Checkpoint.of(checkpoint.newBindings()).newBindings()))
        .as("a copy of a copy")
        .isEqualTo(expected);
  }

  @Test
  void aCheckpointLetsGoOfItsOriginalAndOfItsCopies() throws Exception {
    List<Checkpoint> checkpoints = new ArrayList<>();
    Map<String, WeakReference<Bindings>> scopes = new HashMap<>();
    for (Arguments kind : kinds().toList()) {
      Bindings original = after((String) kind.get()[1]);
      Checkpoint checkpoint = Checkpoint.of(original);
      checkpoints.add(checkpoint);
      // A realm refers to its bindings, so they last as long as any of its functions does.
      scopes.put((String) kind.get()[0], new WeakReference<>(original));
      scopes.put("a copy of " + kind.get()[0], new WeakReference<>(checkpoint.newBindings()));
      original = null;
    }
    for (int i = 0; i < MAX_COLLECTIONS && !scopes.isEmpty(); i++) {
      System.gc();
      scopes.values().removeIf(scope -> scope.refersTo(null));
    }
    assertThat(scopes.keySet()).isEmpty();
    assertThat(checkpoints)
        .allSatisfy(checkpoint -> assertThat(checkpoint.newBindings()).isNotNull());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          var app = { jobs: [0, new Promise(() => {})] } | a pending promise at app.jobs[1]
          let ids = (function* () { yield 1 })() | a generator that has not finished at ids
          const feed = (async function* () {})() | an async generator at feed
          var next = (it => () => it.next())(new Set().keys()) | an iterator of a Map or Set at next.<captured variable>
          var m = new Map([[1, [].values().map(x => x)]]) | an iterator helper at m.<value>
          Array.prototype.memory = new SharedArrayBuffer(1) | a SharedArrayBuffer at Array.prototype.memory
          var go; (async () => { await new Promise(r => go = r) })(); 0 | a function that settles a pending promise at go
          var o = new class { #all = 'a'.matchAll(/a/g) } | an iterator of matchAll at o.#all
          var k = {}, w = new WeakMap([[k, Promise.race([])]]) | a pending promise at k.<value in a WeakMap>
          var o = { [Symbol('s')]: new DisposableStack() }; o[Reflect.ownKeys(o)[0]].defer(() => {}) | a resource that is yet to be disposed at o[Symbol(s)]
          var d = new TextDecoder(); d.decode(Uint8Array.of(200), { stream: true }) | a TextDecoder in the middle of a stream at d
          var r = new FinalizationRegistry(() => {}); r.register(r, 1) | a FinalizationRegistry that watches an object at r
          let n = Promise.race([]); for (let i = 0; i < 99; i++) n = { n } | a pending promise at n.n.n.n.n.n.n.n.<84 more>.n.n.n.n.n.n.n.n
          """)
  void whatCannotBeCopiedIsRefusedByNameAndPath(String preamble, String culprit)
      throws ScriptException {
    Bindings original = after(preamble);
    assertThatThrownBy(() -> Checkpoint.of(original))
        .isInstanceOf(EvaluationException.class)
        .hasMessage(
            "Cannot take a checkpoint: "
                + culprit
                + " can't be copied; let it finish or remove it first");
    assertThat(engine.eval("1 + 1", original)).isEqualTo(2);
  }
}
