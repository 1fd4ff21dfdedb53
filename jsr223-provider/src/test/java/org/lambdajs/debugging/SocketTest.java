package org.lambdajs.debugging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import javax.script.ScriptEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SocketTest extends Debugging {
  private static final String UPGRADE =
      "Upgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Version: 13\r\n"
          + "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n";

  private Socket send(String request) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), URI.create(url).getPort());
    socket.getOutputStream().write((request + "\r\n").getBytes(UTF_8));
    return socket;
  }

  private String statusOf(String path, String headers) throws IOException {
    try (Socket socket =
        send("GET " + path + " HTTP/1.1\r\n" + headers + "\r\n" + UPGRADE.strip() + "\r\n")) {
      return new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9);
    }
  }

  private JsonNode fetch(String path) throws IOException {
    try (Socket socket =
        send("GET " + path + " HTTP/1.1\r\nHost: " + URI.create(url).getAuthority() + "\r\n")) {
      String response = new String(socket.getInputStream().readAllBytes(), UTF_8);
      return DebuggerClient.parse(response.substring(response.indexOf("\r\n\r\n")));
    }
  }

  @Test
  void itListensOnLoopbackAtARandomPathWhichClientsThereCanLookUp() throws IOException {
    assertThat(url).matches("ws://127\\.0\\.0\\.1:\\d+/[0-9a-f-]{36}");
    assertThat(fetch("/json/list").at("/0/webSocketDebuggerUrl").asText()).isEqualTo(url);
    assertThat(fetch("/json").at("/0/type").asText()).isEqualTo("node");
    assertThat(fetch("/json/version").get("Browser").asText()).startsWith("LambdaJS/");
    assertThat(statusOf("/", "Host: localhost")).isEqualTo("404");
    assertThat(statusOf("/" + UUID.randomUUID(), "Host: localhost")).isEqualTo("404");
  }

  @Test
  void aForeignHostOrOriginIsRefused() throws IOException {
    String path = URI.create(url).getPath();
    for (String headers :
        List.of(
            "Host: shop.example",
            "Host: localhost.shop.example",
            "Host: 192.0.2.1:9229",
            "Host: localhost\r\nHost: shop.example",
            "Accept: */*",
            "Host: localhost\r\nOrigin: https://shop.example",
            "Host: localhost:9229\r\nOrigin: http://localhost:8080",
            "Host: localhost\r\nOrigin: null")) {
      assertThat(statusOf(path, headers)).as(headers).isEqualTo("403");
      assertThat(statusOf("/json/list", headers)).as(headers).isEqualTo("403");
    }
    assertThat(statusOf(path, "Host: localhost\r\nOrigin: devtools://devtools")).isEqualTo("101");
  }

  @Test
  void aMalformedOrHugeRequestGetsAnError() throws IOException {
    assertThat(statusOf("/json now", "Host: localhost")).isEqualTo("400");
    assertThat(statusOf("/json", "Host: localhost\r\nCookie: " + "x".repeat(20_000)))
        .isEqualTo("400");
  }

  @Test
  void aMalformedMessageGetsAnErrorAndThePauseGoesOn() throws Exception {
    Future<Object> result = pauseIn("debugger; 1 + 1");
    Map.of("{", -32_700, "[".repeat(100_000), -32_700, "[]", -32_600, "{\"id\":1.5}", -32_600)
        .forEach(
            (text, code) -> {
              client.socket.sendText(text, true).join();
              assertThat(client.next("").at("/error/code").asInt()).isEqualTo(code);
            });

    assertThat(client.refusalOf("Page.enable", "")).isEqualTo("'Page.enable' wasn't found");
    assertThat(client.refusalOf("Runtime.evaluate", "expression: 1"))
        .contains("expression must be a string");
    assertThat(client.refusalOf("Debugger.setBreakpointByUrl", "url: 'a', lineNumber: -1"))
        .contains("lineNumber");
    assertThat(client.refusalOf("Debugger.setBlackboxPatterns", "patterns: ['(']"))
        .contains("Invalid pattern");
    assertThat(client.refusalOf("Debugger.getScriptSource", "scriptId: 'x'")).contains("No script");
    assertThat(finish(result)).isEqualTo(2);
    assertThat(client.refusalOf("Debugger.resume", "")).contains("while paused");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anOversizedMessageEndsTheConnectionAndTheEngineLives(boolean isFinished) throws Exception {
    Future<Object> result = pauseIn("debugger; 1 + 1");
    String part = " ".repeat(1 << 20);

    CompletableFuture<?> sent = CompletableFuture.completedFuture(null);
    for (int i = 0; i < (isFinished ? 9 : 17); i++) {
      boolean isLast = isFinished && i == 8;
      sent = sent.thenCompose(unused -> client.socket.sendText(part, isLast));
    }

    assertThat(outcomeOf(client.closeCode)).isEqualTo(1009);
    assertThat(outcomeOf(result)).isEqualTo(2);
    attach();
    assertThat(client.evaluateGlobally("6 * 7")).isEqualTo("42");
  }

  @Test
  void aSecondClientIsRefusedWhileTheFirstIsThere() throws IOException {
    attach();

    assertThat(statusOf(URI.create(url).getPath(), "Host: localhost")).isEqualTo("409");
    assertThat(client.evaluateGlobally("1")).isEqualTo("1");
  }

  @Test
  void whatOtherClientsSendToNodeIsAnswered() {
    attach();
    Map.of(
            "NodeWorker.enable", "waitForDebuggerOnStart: true",
            "NodeRuntime.notifyWhenWaitingForDisconnect", "enabled: true",
            "Debugger.setAsyncCallStackDepth", "maxDepth: 32",
            "Debugger.setBlackboxPatterns", "patterns: ['^node:'], skipAnonymous: true",
            "Debugger.setSkipAllPauses", "skip: false",
            "Runtime.compileScript", "expression: '1', sourceURL: '', persistScript: false",
            "Runtime.runIfWaitingForDebugger", "",
            "Console.enable", "",
            "Profiler.enable", "")
        .forEach((method, params) -> assertThat(client.call(method, params)).isEmpty());
    assertThat(client.call("Schema.getDomains").findValuesAsText("name")).contains("Debugger");
  }

  @Test
  void aPortThatIsTakenAndABadAddressAreClearErrors() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      ScriptEngine other = newEngine(builder().inspect("127.0.0.1:" + taken.getLocalPort()));

      assertThatThrownBy(() -> other.eval("1"))
          .hasMessageContaining("The debugger can't listen on 127.0.0.1:");
    }
    for (String address : List.of("", "70000", "yes", "a:b", "ws://localhost:1")) {
      assertThatThrownBy(() -> builder().inspect(address))
          .hasMessageStartingWith("lambdajs.inspect must be");
    }
  }
}
