package org.lambdajs.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lambdajs.jsr223.Inspection;

class DebuggerTest implements WebSocket.Listener {
  private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
  private final PrintStream usualErrors = System.err;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  @Override
  public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean isLast) {
    received.add(text.toString());
    socket.request(1);
    return null;
  }

  private String await(String sign) throws InterruptedException {
    String text = "";
    while (!text.contains(sign)) {
      text = requireNonNull(received.poll(2, TimeUnit.MINUTES), sign);
    }
    return text;
  }

  @AfterEach
  void stopListening() throws IOException {
    System.setErr(usualErrors);
    Inspection.closeAll();
  }

  @Test
  void aBreakpointHitsInANamedScript(@TempDir Path folder) throws Exception {
    System.setErr(new PrintStream(printed, true, UTF_8));
    Files.writeString(folder.resolve("fee.js"), "const base = 40;\nbase + extra");
    try (var application =
        Applications.start("lambdajs.inspect=0", "lambdajs.scripts.locations=" + folder.toUri())) {
      URI address =
          URI.create(printed.toString(UTF_8).replaceAll("(?s).*listening on (\\S+).*", "$1"));
      HttpClient http = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
      WebSocket socket = http.newWebSocketBuilder().buildAsync(address, this).get();
      for (String request :
          List.of(
              "{'id':1,'method':'Debugger.enable'}",
              "{'id':2,'method':'Debugger.setBreakpointByUrl','params':{'url':'fee.js','lineNumber':1}}")) {
        socket.sendText(request.replace('\'', '"'), true).get();
      }
      await("locations");
      ScriptService scripts = application.getBean(ScriptService.class);
      Future<Integer> fee =
          CompletableFuture.supplyAsync(
              () -> scripts.run("fee", Map.of("extra", 2), Integer.class));

      assertThat(await("Debugger.paused")).contains("\"url\":\"fee.js\"", "\"lineNumber\":1");
      assertThat(fee).isNotDone();
      socket.abort();
      assertThat(fee.get()).isEqualTo(42);
    }
  }
}
