package org.lambdajs.inspector.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.java_websocket.WebSocket;
import org.java_websocket.WebSocketAdapter;
import org.java_websocket.WebSocketImpl;
import org.java_websocket.drafts.Draft_6455;
import org.java_websocket.exceptions.WebsocketNotConnectedException;
import org.java_websocket.framing.CloseFrame;
import org.java_websocket.handshake.Handshakedata;
import org.jspecify.annotations.Nullable;

/** One client's WebSocket. A thread of its own writes, so that no script waits for the client. */
public final class Connection {
  private static final int MAX_MESSAGE_BYTES = 8 << 20;
  private static final int READ_SIZE = 16 << 10;

  /** A client that went away without a word must not keep scripts paused for ever. */
  private static final int PING_MILLIS = 15_000;

  private static final int MAX_UNANSWERED_PINGS = 4;
  private static final int LINGER_MILLIS = 2_000;
  private static final long CONGESTED_BYTES = 16 << 20;
  private static final ByteBuffer END = ByteBuffer.allocate(0);

  private final Socket socket;
  private final WebSocketImpl codec =
      new WebSocketImpl(new Events(), List.of(new Draft_6455(List.of(), MAX_MESSAGE_BYTES)));
  private final BlockingQueue<ByteBuffer> output = new LinkedBlockingQueue<>();
  private final AtomicLong unwritten = new AtomicLong();
  private final Thread writer;
  private final Deque<String> received = new ArrayDeque<>();
  private long bytesOfMessage;

  Connection(Socket socket) {
    this.socket = socket;
    this.writer = Daemons.start("writer", this::writeAll);
  }

  boolean shakeHands(byte[] request) {
    codec.decode(ByteBuffer.wrap(request));
    return codec.isOpen();
  }

  /** Waits for the next message. Null once the client has gone. */
  public @Nullable String receive() {
    try {
      socket.setSoTimeout(PING_MILLIS);
      int pings = 0;
      while (received.isEmpty() && codec.isOpen() && pings <= MAX_UNANSWERED_PINGS) {
        try {
          read();
          pings = 0;
        } catch (SocketTimeoutException silence) {
          pings++;
          codec.sendPing();
        }
      }
      return received.poll();
    } catch (IOException | WebsocketNotConnectedException gone) {
      return null;
    }
  }

  private void read() throws IOException {
    byte[] bytes = new byte[READ_SIZE];
    int count = socket.getInputStream().read(bytes);
    if (count < 0) {
      codec.eot();
      return;
    }
    bytesOfMessage += count;
    codec.decode(ByteBuffer.wrap(bytes, 0, count));
    // The library adds up the fragments of a message only when the last one comes.
    if (bytesOfMessage > 2L * MAX_MESSAGE_BYTES) {
      codec.close(CloseFrame.TOOBIG, "The message is too large");
    }
  }

  /** Names and values in turn, as for {@link Json#object}. */
  public void announce(String event, @Nullable Object... params) {
    send(Json.write(Json.object("method", event, "params", Json.object(params))));
  }

  /**
   * Whether the client has so much left to read that it should be spared what it can do without.
   */
  public boolean isCongested() {
    return unwritten.get() > CONGESTED_BYTES;
  }

  void send(String text) {
    try {
      codec.send(text);
    } catch (WebsocketNotConnectedException gone) {
      // The thread that receives sees that too, and lets the scripts go on.
      return;
    }
  }

  private void writeAll() {
    try {
      for (ByteBuffer next = output.take(); next != END; next = output.take()) {
        byte[] bytes = new byte[next.remaining()];
        next.get(bytes);
        socket.getOutputStream().write(bytes);
        unwritten.addAndGet(-bytes.length);
      }
    } catch (IOException | InterruptedException gone) {
      codec.closeConnection(CloseFrame.ABNORMAL_CLOSE, "The socket is closed");
    }
  }

  /** Writes what is left, unless the client takes too long to read it. */
  void finish() throws InterruptedException {
    codec.close(CloseFrame.GOING_AWAY);
    output.add(END);
    writer.join(LINGER_MILLIS);
  }

  /** To close a socket with unread input resets it, and the client may then lose our last words. */
  static void linger(Socket socket) throws IOException {
    socket.shutdownOutput();
    socket.setSoTimeout(LINGER_MILLIS);
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(LINGER_MILLIS);
    byte[] discarded = new byte[READ_SIZE];
    int count = 0;
    while (count >= 0 && System.nanoTime() - deadline < 0) {
      count = socket.getInputStream().read(discarded);
    }
  }

  /** What the library tells us. That the socket has closed shows in its state. */
  private final class Events extends WebSocketAdapter {
    @Override
    public void onWebsocketMessage(WebSocket from, String message) {
      bytesOfMessage = 0;
      received.add(message);
    }

    @Override
    public void onWebsocketMessage(WebSocket from, ByteBuffer message) {
      onWebsocketMessage(from, UTF_8.decode(message).toString());
    }

    @Override
    public synchronized void onWriteDemand(WebSocket from) {
      for (ByteBuffer next = codec.outQueue.poll(); next != null; next = codec.outQueue.poll()) {
        unwritten.addAndGet(next.remaining());
        output.add(next);
      }
    }

    @Override
    public void onWebsocketOpen(WebSocket from, Handshakedata handshake) {}

    @Override
    public void onWebsocketClose(WebSocket from, int code, String reason, boolean remote) {}

    @Override
    public void onWebsocketClosing(WebSocket from, int code, String reason, boolean remote) {}

    @Override
    public void onWebsocketCloseInitiated(WebSocket from, int code, String reason) {}

    @Override
    public void onWebsocketError(WebSocket from, Exception failure) {}

    @Override
    public InetSocketAddress getLocalSocketAddress(WebSocket from) {
      return (InetSocketAddress) socket.getLocalSocketAddress();
    }

    @Override
    public InetSocketAddress getRemoteSocketAddress(WebSocket from) {
      return (InetSocketAddress) socket.getRemoteSocketAddress();
    }
  }
}
