package org.lambdajs.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Future;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdajs.Checkpoint;
import org.lambdajs.ScriptStoppedException;
import org.lambdajs.Usage;

class TermsTest extends AsyncScripts {
  private static final String LOCAL = "new Date().getHours() + ' ' + (1234.5).toLocaleString()";

  private Bindings scopeWith(String name, Object value) {
    Bindings scope = engine.createBindings();
    scope.put(name, value);
    return scope;
  }

  @Test
  void usageCountsWhatTheLimitsCount() throws ScriptException {
    String rule = "const all = []; for (let i = 0; i < 5000; i++) all.push({ i }); all.length";
    Usage usage = new Usage();
    engine.eval(rule, scopeWith("lambdajs.usage", usage));

    assertThat(usage.steps()).isEqualTo(5002);
    assertThat(engine.eval(rule, scopeWith("lambdajs.maxSteps", usage.steps()))).isEqualTo(5000);
    assertThatThrownBy(() -> engine.eval(rule, scopeWith("lambdajs.maxSteps", usage.steps() - 1)))
        .isInstanceOf(ScriptStoppedException.class);
    assertThat(usage.allocatedBytes()).isBetween(200_000L, 1_000_000L);
    assertThat(usage.runningTime()).isPositive();
  }

  @Test
  void usageIsThereAfterAFailureAndAfterAStop() {
    Usage usage = new Usage();
    use(builder().maxSteps(10_000).usage(usage));
    failureOf("for (let i = 0; i < 100; i++); throw 1");
    assertThat(usage.steps()).isEqualTo(102);

    failureOf("for (;;);");
    assertThat(usage.steps()).isEqualTo(102 + 10_001);
  }

  @Test
  void codeThatWasHotBeforeIsCountedToo() {
    eval(
        "function spin() { for (let i = 0; i < 20000; i++); } for (let i = 0; i < 20; i++) spin()");
    Usage usage = new Usage();
    engine.put("lambdajs.usage", usage);
    eval("spin()");

    assertThat(usage.steps()).isEqualTo(20_003);
  }

  @Test
  void tenantsShareACheckpointAndHaveTheirOwnTimeAndPlace() throws Exception {
    eval("async function rule() { await remote.call(); return " + LOCAL + " }; " + LOCAL);
    Checkpoint checkpoint = Checkpoint.of(engine.getBindings(ScriptContext.ENGINE_SCOPE));
    Bindings oslo = checkpoint.newBindings();
    oslo.put(
        "lambdajs.clock",
        Clock.fixed(Instant.parse("2030-01-31T12:00:00Z"), ZoneId.of("Europe/Oslo")));
    oslo.put("lambdajs.locale", Locale.GERMANY);
    Bindings tokyo = checkpoint.newBindings();
    tokyo.putAll(
        Map.of(
            "lambdajs.clock",
            "2030-01-31T12:00:00Z",
            "lambdajs.timeZone",
            "Asia/Tokyo",
            "lambdajs.locale",
            "en-US"));
    Future<?> first = (Future<?>) engine.eval("rule()", oslo);
    Future<?> second = (Future<?>) engine.eval("rule()", tokyo);
    remote.answer(2);

    assertThat(first.get()).isEqualTo("13 1.234,5");
    assertThat(second.get()).isEqualTo("21 1,234.5");
  }

  @Test
  void aScopeFollowsEachEvaluationsZoneAndLocaleWhenItsCodeIsHot() {
    eval(
        "var day = new Date(0); function local() { return [day.getHours(), day.toLocaleTimeString('en-GB'), 1.5.toLocaleString(), Temporal.Now.timeZoneId()].join(' ') }");
    String hot = "for (var i = 0, last; i < 3000; i++) last = local(); last";
    engine.put("lambdajs.timeZone", "UTC");
    engine.put("lambdajs.locale", "en");
    assertThat(eval(hot)).isEqualTo("0 00:00:00 1.5 UTC");

    engine.put("lambdajs.timeZone", ZoneId.of("Asia/Tokyo"));
    engine.put("lambdajs.locale", "de");
    assertThat(eval(hot)).isEqualTo("9 09:00:00 1,5 Asia/Tokyo");
  }

  @Test
  void anotherEngineDoesNotLiftTheLimitsOfACheckpoint() throws ScriptException {
    use(builder().maxSteps(1_000));
    Bindings copy = Checkpoint.of(engine.createBindings()).newBindings();

    assertThatThrownBy(() -> newEngine(builder()).eval("for (let i = 0; i < 5000; i++);", copy))
        .hasMessageContaining("lambdajs.maxSteps, which is 1000");
  }

  @ParameterizedTest
  @CsvSource({
    "max-steps,maxSteps",
    "max_memory,maxMemory",
    "maxheap,maxHeap",
    "time-zone,timeZone",
    "timeOut,timeout"
  })
  void aMisspeltAttributeIsAnError(String written, String meant) {
    Bindings foreign = new SimpleBindings();
    foreign.put("lambdajs." + written, "1");
    String advice = "lambdajs." + written + " is not an option; is lambdajs." + meant + " meant?";

    assertThatThrownBy(() -> engine.eval("1", scopeWith("lambdajs." + written, "1")))
        .hasMessageContaining(advice);
    assertThatThrownBy(() -> engine.eval("1", foreign)).hasMessageContaining(advice);
    engine.setBindings(foreign, ScriptContext.GLOBAL_SCOPE);
    assertThat(failureOf("1")).hasMessageContaining(advice);
  }

  @Test
  void aNameThatIsNearNoOptionIsTheApplicationsOwn() throws ScriptException {
    assertThat(engine.eval("1", scopeWith("lambdajs.tenant", "acme"))).isEqualTo(1);
  }

  @Test
  void anAttributeOfTheWrongTypeIsAnError() {
    engine.put("lambdajs.usage", "yes");

    assertThat(failureOf("1"))
        .hasMessage("The attribute lambdajs.usage must be a Usage, but is 'yes'");
  }

  @Test
  void anAttributeThatOnlySeemsToConfineAScriptIsAnError() {
    engine.put("lambdajs.access", "data");

    assertThat(failureOf("1")).hasMessageContaining("lambdajs.access has no effect");
  }
}
