package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lambdajs.ScriptArray;
import org.lambdajs.ScriptFunction;
import org.lambdajs.ScriptObject;
import org.lambdajs.UncheckedScriptException;

class ScriptValueTest extends EveryTier {
  @Test
  void objectsAndArraysAreLiveAndComeBackAsThemselves() {
    ScriptObject object = (ScriptObject) eval("var o = {a: 1, list: [1, 2]}; o");
    ScriptArray list = (ScriptArray) object.get("list");
    object.put("b", 2);
    list.add(0, "first");
    engine.put("back", list);

    assertThat(eval("o.a = 5; back === o.list && JSON.stringify(o)"))
        .isEqualTo("{\"a\":5,\"list\":[\"first\",1,2],\"b\":2}");
    assertThat(object).isEqualTo(Map.of("a", 5, "b", 2, "list", List.of("first", 1, 2)));
  }

  @Test
  void anObjectShowsItsClassButNotWhatAllObjectsInherit() {
    ScriptObject box =
        (ScriptObject)
            eval(
                "new (class { n = 2; get twice() { return this.n * 2 } plus(x) { return this.n + x } })");
    box.put("__proto__", "data");

    assertThat(box.get("twice")).isEqualTo(4);
    assertThat(box.get("toString")).isNull();
    assertThat(box.invoke("plus", 1)).isEqualTo(3);
    assertThat(box.keySet()).containsExactly("n", "__proto__");
  }

  @Test
  void aFunctionCanBeCalledAndConstructed() {
    ScriptFunction function =
        (ScriptFunction)
            eval(
                "function P(x) { 'use strict'; if (new.target) this.x = x; else return this?.x ?? x } P");

    assertThat(function.call(1)).isEqualTo(1);
    assertThat(function.callOn(Map.of("x", 2))).isEqualTo(2);
    assertThat(function.construct(3)).isEqualTo(Map.of("x", 3));
    assertThat(function).isEqualTo(engine.get("P")).isNotEqualTo(eval("() => {}"));
  }

  @Test
  @SuppressWarnings("unchecked")
  void mapsAndSetsAreLiveCollections() {
    Map<Object, Object> map = (Map<Object, Object>) eval("var m = new Map([[1, 'a']]); m");
    Set<Object> set = (Set<Object>) eval("var s = new Set(['x']); s");
    map.put(2L, "b");
    set.add("y");

    assertThat(eval("m.delete(1); m.get(2) + [...s]")).isEqualTo("bx,y");
    assertThat(map).isEqualTo(Map.of(2, "b"));
    assertThat(set).isEqualTo(Set.of("x", "y"));
  }

  @Test
  void aViewConvertsOnRequest() {
    assertThat(
            ((ScriptObject) eval("({product: 'tea', quantity: 1, price: 0.1})"))
                .as(Shop.Line.class))
        .isEqualTo(new Shop.Line("tea", 1, new BigDecimal("0.1")));
    assertThat(((ScriptArray) eval("[1, 2]")).as(long[].class)).containsExactly(1, 2);
    assertThat(((ScriptObject) eval("new Date(5)")).as(Instant.class))
        .isEqualTo(Instant.ofEpochMilli(5));
  }

  @Test
  void aFailureInAViewIsUnchecked() {
    ScriptObject frozen = (ScriptObject) eval("Object.freeze({a: 1})");

    assertThatThrownBy(() -> frozen.put("a", 2))
        .isInstanceOf(UncheckedScriptException.class)
        .hasMessageStartingWith("TypeError");
  }

  @Test
  void aCycleCanBePrinted() {
    assertThat(eval("var o = {list: []}; o.list.push(o); o")).hasToString("{list=[(circular)]}");
  }
}
