package org.lambdajs.contract.seam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.lambdajs.Access;
import org.lambdajs.ScriptReference;
import org.lambdajs.Values;
import org.lambdajs.contract.seam.Orders.Line;

class JsonLibraryTest extends Seam {
  private static final String TEXT =
      "{\"amount\":12.5,\"id\":9007199254740993,\"ok\":false,\"none\":null,\"size\":7,\"tags\":[\"a\",\"b\"],\"lines\":[{\"sku\":\"x\",\"qty\":2,\"price\":1}]}";
  private static final com.fasterxml.jackson.databind.ObjectMapper JACKSON_2 =
      new com.fasterxml.jackson.databind.ObjectMapper();
  private static final tools.jackson.databind.ObjectMapper JACKSON_3 =
      new tools.jackson.databind.ObjectMapper();

  /** A class that tells Jackson how to write it. */
  public record Renamed(@com.fasterxml.jackson.annotation.JsonProperty("other") int name) {}

  private static List<Object> trees() throws IOException {
    return List.of(
        JACKSON_2.readTree(TEXT),
        JACKSON_3.readTree(TEXT),
        com.google.gson.JsonParser.parseString(TEXT),
        new org.json.JSONObject(TEXT),
        jakarta.json.Json.createReader(new StringReader(TEXT)).read(),
        javax.json.Json.createReader(new StringReader(TEXT)).read());
  }

  @Test
  void aTreeShowsItsDataLiveOrPlainAtEveryLevel() throws IOException {
    for (Object tree : trees()) {
      for (Object bound : List.of(tree, Values.plain(tree))) {
        engine = newEngine(builder().access(Access.DATA));
        engine.put("node", bound);
        assertThat(
                json(
                    "[node.amount + 1, node.id === 9007199254740993n, node.ok, node.none, node.size, node.lines[0].number === undefined, 'ok' in node,"
                        + " Array.isArray(node.tags), [...node.tags].includes('b'), node.lines.map(l => l.qty), node.tags === node.tags, Object.keys(node).length]"))
            .as("%s", tree.getClass())
            .isEqualTo("[13.5,true,false,null,7,true,true,true,true,[2],true,7]");
        assertThat(JACKSON_2.readTree(json("node"))).isEqualTo(JACKSON_2.readTree(TEXT));
        assertThat(convert("[node.lines[0]]", Line[].class))
            .containsExactly(new Line("x", 2, BigDecimal.ONE));
      }
    }
  }

  @Test
  void aTreeKeepsItsMethodsAndGetters() throws IOException {
    engine.put("trees", trees());
    eval("const [jackson, jackson3, gson, org, jakarta, javax] = trees");
    assertThat(
            json(
                "[jackson.size(), jackson.object, jackson.get('amount').asDouble(), [...jackson.get('tags')].map(t => t.asText()), jackson.at('/lines/0/sku') == 'x', jackson3.path('ok').asBoolean()]"))
        .isEqualTo("[7,true,12.5,[\"a\",\"b\"],true,false]");
    assertThat(
            json(
                "[gson.get('amount').asDouble, gson.jsonObject, org.length(), org.getJSONArray('tags').length(), org.getJSONArray('tags').join('-')]"))
        .isEqualTo("[12.5,true,7,2,\"\\\"a\\\"-\\\"b\\\"\"]");
    assertThat(
            eval(
                "[jakarta.getInt('size'), jakarta.size.intValue(), jakarta.tags[0].getString(), javax.get('size').intValue()].join()"))
        .isEqualTo("7,7,a,7");
    assertThat(json("[jakarta.tags.contains(jakarta.tags[0]), '' + jakarta.tags[1].getChars()]"))
        .isEqualTo("[true,\"b\"]");
    assertThat(convert("() => jackson.get('ok')", BooleanSupplier.class).getAsBoolean()).isFalse();
    assertThat(errorOf("jackson.amount = 1")).contains("TypeError", "use its own methods");
  }

  @Test
  void aResultIsWrittenAsJsonStringifyWritesIt() throws IOException {
    Object result =
        eval(
            """
        var result = {at: new Date(0), day: Temporal.PlainDate.from('2030-01-31'), url: new URL('http://a/b'), run() {}, none: undefined,
            list: [() => 1, NaN, new Date(NaN), new Number(1.5)], own: {toJSON: key => key}, raw: JSON.rawJSON('1.10')}; result""");
    Object expected = eval("JSON.stringify(result)");
    assertThat(JACKSON_2.writeValueAsString(result)).isEqualTo(expected);
    assertThat(JACKSON_3.writeValueAsString(result)).isEqualTo(expected);
    assertThat(JACKSON_2.writeValueAsString(Map.of("a", eval("new Date(0)"))))
        .isEqualTo("{\"a\":\"1970-01-01T00:00:00.000Z\"}");
    com.google.gson.Gson gson =
        new com.google.gson.GsonBuilder()
            .registerTypeHierarchyAdapter(
                ScriptReference.class,
                (com.google.gson.JsonSerializer<ScriptReference>)
                    (value, type, json) -> json.serialize(value.toJsonValue()))
            .create();
    assertThat(gson.toJson(result)).isEqualTo(expected);
  }

  @Test
  void whatJsonWouldLoseIsKept() throws IOException {
    engine.put("renamed", new Renamed(1));
    assertThat(
            JACKSON_2.writeValueAsString(
                eval(
                    "({renamed, map: new Map([['a', new Date(0)]]), set: new Set([1]), big: 2n ** 64n})")))
        .isEqualTo(
            "{\"renamed\":{\"other\":1},\"map\":{\"a\":\"1970-01-01T00:00:00.000Z\"},\"set\":[1],\"big\":18446744073709551616}");
    assertThatThrownBy(() -> JACKSON_2.writeValueAsString(eval("(o => o.o = o)({})")))
        .hasMessageContaining("circular");
  }
}
