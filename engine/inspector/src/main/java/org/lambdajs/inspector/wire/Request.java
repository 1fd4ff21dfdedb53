package org.lambdajs.inspector.wire;

import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.error.JsonTree;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.error.ThrownValue;

/** A client's call of a method. Any thread may answer it, and the first answer counts. */
public final class Request {
  /** Does what one method of the protocol does, and answers at once or later. */
  public interface Handler {
    void handle(Request request);
  }

  private static final Params NO_PARAMS = new Params(Map.of());

  private final Connection connection;
  private final AtomicBoolean isAnswered = new AtomicBoolean();
  private @Nullable Double id;
  private Params params = NO_PARAMS;

  private Request(Connection connection) {
    this.connection = connection;
  }

  /** Gives a message to the handler of its method, or answers it with an error. */
  public static void dispatch(Connection from, String message, Map<String, Handler> handlers) {
    Request request = new Request(from);
    request.attempt(
        () -> {
          String method = request.read(message);
          Handler handler = handlers.get(method);
          if (handler == null) {
            throw new Refusal(Refusal.NO_SUCH_METHOD, "'" + method + "' wasn't found");
          }
          handler.handle(request);
        });
  }

  /** Returns the name of the method. */
  private String read(String message) {
    Object tree;
    try {
      tree = JsonTree.parse(message);
    } catch (IllegalArgumentException e) {
      throw new Refusal(Refusal.NOT_JSON, "The message can't be read: " + e.getMessage());
    }
    if (!(tree instanceof Map<?, ?> members && members.get("id") instanceof Double number)
        || number != Math.rint(number)) {
      throw new Refusal(Refusal.NOT_A_REQUEST, "A message must be an object with an integer 'id'");
    }
    id = number;
    if (!(members.get("method") instanceof String method)) {
      throw new Refusal(Refusal.NOT_A_REQUEST, "A message must have a string 'method'");
    }
    Params whole = new Params(members);
    params = whole.has("params") ? whole.object("params") : NO_PARAMS;
    return method;
  }

  public Params params() {
    return params;
  }

  /** Runs work for it, perhaps on a script's thread. A failure goes to the client alone. */
  public void attempt(Runnable work) {
    try {
      work.run();
    } catch (Refusal refusal) {
      refuse(refusal);
    } catch (ThrownValue | Termination stopped) {
      refuse(new Refusal(stopped.getMessage()));
    } catch (RuntimeException | StackOverflowError failure) {
      System.getLogger("org.lambdajs.inspector")
          .log(System.Logger.Level.WARNING, "A debugger's request failed", failure);
      refuse(new Refusal(Refusal.INTERNAL, "Internal error: " + failure));
    }
  }

  /** Names and values in turn, as for {@link Json#object}. */
  public void answer(@Nullable Object... members) {
    answerWith(Json.object(members));
  }

  public void answerWith(Map<String, Object> result) {
    send("result", result);
  }

  public void refuse(Refusal refusal) {
    send("error", Json.object("code", refusal.code, "message", refusal.getMessage()));
  }

  private void send(String kind, Map<String, Object> body) {
    String text = Json.write(Json.object("id", id, kind, body));
    if (isAnswered.compareAndSet(false, true)) {
      connection.send(text);
    }
  }
}
