package org.lambdajs.debugging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * Speaks the protocol over a real socket. Parameters are JSON with single quotes and bare names.
 */
public final class DebuggerClient implements WebSocket.Listener, AutoCloseable {
  /** Only ends a test that would otherwise hang. */
  static final long PATIENCE_SECONDS = 120;

  static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .build();

  private static final HttpClient HTTP =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

  final WebSocket socket;
  final CompletableFuture<Integer> closeCode = new CompletableFuture<>();

  /** The messages by their id or their event's name. An error without an id is under "". */
  private final Map<String, BlockingQueue<JsonNode>> inbox = new ConcurrentHashMap<>();

  private final StringBuilder partial = new StringBuilder();
  private int lastId;
  private JsonNode pause = JSON.nullNode();

  public DebuggerClient(String url) {
    socket = HTTP.newWebSocketBuilder().buildAsync(URI.create(url), this).join();
  }

  static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean isLast) {
    partial.append(text);
    if (isLast) {
      JsonNode message = parse(partial.toString());
      partial.setLength(0);
      queue(message.path(message.has("id") ? "id" : "method").asText()).add(message);
    }
    from.request(1);
    return null;
  }

  @Override
  public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
    closeCode.complete(code);
    return null;
  }

  BlockingQueue<JsonNode> queue(String name) {
    return inbox.computeIfAbsent(name, key -> new LinkedBlockingQueue<>());
  }

  JsonNode next(String name) {
    try {
      JsonNode message = queue(name).poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      assertThat(message).as("the message %s", name).isNotNull();
      return message;
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the id under which the answer will come. */
  String send(String method, String params, Object... values) {
    Object[] quoted = Arrays.stream(values).map(JSON::<JsonNode>valueToTree).toArray();
    String text = "{id: %d, method: '%s', params: {%s}}";
    JsonNode message = parse(text.formatted(++lastId, method, params.formatted(quoted)));
    socket.sendText(message.toString(), true).join();
    return Integer.toString(lastId);
  }

  public JsonNode call(String method) {
    return call(method, "");
  }

  public JsonNode call(String method, String params, Object... values) {
    JsonNode answer = next(send(method, params, values));
    assertThat(answer.path("error")).as("the error of %s", method).isEmpty();
    return answer.get("result");
  }

  String refusalOf(String method, String params, Object... values) {
    return next(send(method, params, values)).at("/error/message").asText();
  }

  public JsonNode event(String name) {
    return next(name).get("params");
  }

  /** Lines count from 1, here and in {@link #place}. */
  JsonNode breakAt(String url, int line) {
    return call("Debugger.setBreakpointByUrl", "url: %s, lineNumber: %s", url, line - 1);
  }

  public JsonNode awaitPause() {
    pause = event("Debugger.paused");
    return pause;
  }

  JsonNode frame(int index) {
    return pause.get("callFrames").get(index);
  }

  /** The innermost frame's function and line. */
  public String place() {
    int line = frame(0).at("/location/lineNumber").asInt() + 1;
    return frame(0).get("functionName").asText() + ":" + line;
  }

  public String nextPlace() {
    awaitPause();
    return place();
  }

  /** Makes each move in turn, such as {@code stepOver}, and gives the places where they end. */
  List<String> move(String... moves) {
    List<String> places = new ArrayList<>();
    for (String move : moves) {
      call("Debugger." + move);
      places.add(nextPlace());
    }
    return places;
  }

  public void resume() {
    call("Debugger.resume");
  }

  String evaluate(String expression) {
    return evaluateIn(0, expression);
  }

  String evaluateIn(int frame, String expression) {
    return textOf(
        call(
                "Debugger.evaluateOnCallFrame",
                "callFrameId: %s, expression: %s",
                frame(frame).get("callFrameId"),
                expression)
            .get("result"));
  }

  String evaluateGlobally(String expression) {
    return textOf(call("Runtime.evaluate", "expression: %s", expression).get("result"));
  }

  /** The first line of what a client would show. */
  static String textOf(JsonNode remote) {
    String member =
        remote.has("value") ? "value" : remote.has("description") ? "description" : "type";
    return remote.path(member).asText("(no value)").lines().findFirst().orElse("");
  }

  /** Its own properties and its private fields. */
  Map<String, JsonNode> membersOf(JsonNode remote) {
    JsonNode answer =
        call("Runtime.getProperties", "objectId: %s, ownProperties: true", remote.get("objectId"));
    Map<String, JsonNode> members = new LinkedHashMap<>();
    for (String list : List.of("result", "privateProperties")) {
      answer.get(list).forEach(each -> members.put(each.get("name").asText(), each.path("value")));
    }
    return members;
  }

  String contentsOf(JsonNode remote) {
    Map<String, String> texts = new TreeMap<>();
    membersOf(remote).forEach((name, value) -> texts.put(name, textOf(value)));
    return texts.toString();
  }

  /** Each scope of a frame but the global one, with its variables. */
  List<String> scopes(int frame) {
    List<String> scopes = new ArrayList<>();
    for (JsonNode scope : frame(frame).get("scopeChain")) {
      if (!scope.get("type").asText().equals("global")) {
        scopes.add(scope.get("type").asText() + contentsOf(scope.get("object")));
      }
    }
    return scopes;
  }

  /** Leaves without a word, as a client that crashes does. */
  @Override
  public void close() {
    socket.abort();
  }
}
