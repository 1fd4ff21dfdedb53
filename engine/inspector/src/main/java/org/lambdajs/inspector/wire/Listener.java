package org.lambdajs.inspector.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.MessageDigest;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The port. It answers the HTTP requests with which clients find a target, and lets one client at a
 * time open the WebSocket. The library's own server can't answer plain HTTP.
 */
public final class Listener {
  private static final int HEAD_TIMEOUT_MILLIS = 10_000;
  private static final int MAX_SOCKETS = 32;

  /** A client that reconnects may come before its old socket is seen to have closed. */
  private static final int HANDOVER_SECONDS = 2;

  private static final long ACCEPT_RETRY_NANOS = 100_000_000;

  private final ServerSocket server;
  private final String host;
  private final String version;
  private final Admission admission;
  private final Consumer<Connection> clients;
  private final String id = UUID.randomUUID().toString();
  private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
  private final Semaphore seat = new Semaphore(1);

  /** {@code clients} is given each connection on its own thread, and returns when that is over. */
  public Listener(String host, int port, String version, Consumer<Connection> clients)
      throws IOException {
    this.server = new ServerSocket(port, 0, InetAddress.getAllByName(host)[0]);
    this.host = host;
    this.version = version;
    this.admission = new Admission(host, server.getInetAddress().isLoopbackAddress());
    this.clients = clients;
  }

  public void start() {
    Daemons.start("listener", this::acceptAll);
  }

  public String url() {
    return "ws://" + host + ":" + server.getLocalPort() + "/" + id;
  }

  public void close() throws IOException {
    server.close();
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  private void acceptAll() {
    while (!server.isClosed()) {
      try {
        Socket socket = server.accept();
        if (sockets.size() >= MAX_SOCKETS) {
          socket.close();
        } else {
          sockets.add(socket);
          Daemons.start("connection", () -> serve(socket));
        }
      } catch (IOException closedOrOutOfFiles) {
        LockSupport.parkNanos(ACCEPT_RETRY_NANOS);
      }
    }
  }

  private void serve(Socket socket) {
    try (socket) {
      socket.setSoTimeout(HEAD_TIMEOUT_MILLIS);
      socket.setTcpNoDelay(true);
      long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(HEAD_TIMEOUT_MILLIS);
      route(socket, HttpRequest.read(socket.getInputStream(), deadline));
      Connection.linger(socket);
    } catch (IOException | InterruptedException gone) {
      System.getLogger("org.lambdajs.inspector")
          .log(System.Logger.Level.DEBUG, "A debugger's socket was lost", gone);
    } finally {
      sockets.remove(socket);
    }
  }

  private void route(Socket socket, @Nullable HttpRequest request)
      throws IOException, InterruptedException {
    if (request == null || !request.method().equals("GET")) {
      respond(socket, "400 Bad Request", "This is a debugger, which takes only GET requests");
      return;
    }
    String objection = admission.objection(request);
    String path = request.path();
    if (objection != null) {
      respond(socket, "403 Forbidden", objection);
    } else if (MessageDigest.isEqual(path.getBytes(UTF_8), ("/" + id).getBytes(UTF_8))) {
      connect(socket, request);
    } else if (path.equals("/json/version")) {
      respond(
          socket,
          "200 OK",
          Json.object("Browser", "LambdaJS/" + version, "Protocol-Version", "1.1"));
    } else if (!path.equals("/json") && !path.equals("/json/list")) {
      respond(socket, "404 Not Found", "There is nothing at this path");
    } else if (socket.getInetAddress().isLoopbackAddress()) {
      respond(socket, "200 OK", List.of(target(request.header("host"))));
    } else {
      respond(socket, "403 Forbidden", "From another machine, use the address that was printed");
    }
  }

  private void connect(Socket socket, HttpRequest request)
      throws IOException, InterruptedException {
    if (!seat.tryAcquire(HANDOVER_SECONDS, TimeUnit.SECONDS)) {
      respond(socket, "409 Conflict", "Another debugger is attached");
      return;
    }
    try {
      Connection connection = new Connection(socket);
      try {
        if (connection.shakeHands(request.bytes())) {
          clients.accept(connection);
        }
      } finally {
        connection.finish();
      }
    } finally {
      seat.release();
    }
  }

  private Map<String, Object> target(String authority) {
    String address = authority + "/" + id;
    String query = ".html?v8only=true&ws=" + address;
    return Json.object(
        "description",
        "LambdaJS instance",
        "devtoolsFrontendUrl",
        "devtools://devtools/bundled/js_app" + query,
        "devtoolsFrontendUrlCompat",
        "devtools://devtools/bundled/inspector" + query,
        "id",
        id,
        "title",
        "LambdaJS[" + ProcessHandle.current().pid() + "]",
        "type",
        "node",
        "url",
        "file://",
        "webSocketDebuggerUrl",
        "ws://" + address);
  }

  private static void respond(Socket socket, String status, Object body) throws IOException {
    String type = body instanceof String ? "text/plain" : "application/json";
    String text = body instanceof String plain ? plain : Json.write(body);
    String response =
        String.join(
            "\r\n",
            "HTTP/1.1 " + status,
            "Content-Type: " + type + "; charset=UTF-8",
            "Cache-Control: no-cache",
            "Connection: close",
            "Content-Length: " + text.length(),
            "",
            text);
    socket.getOutputStream().write(response.getBytes(UTF_8));
  }
}
