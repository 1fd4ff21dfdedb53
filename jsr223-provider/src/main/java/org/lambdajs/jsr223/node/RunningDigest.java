package org.lambdajs.jsr223.node;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Objects;
import javax.crypto.Mac;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.heap.Census;
import org.lambdajs.engine.runtime.heap.Measured;

/**
 * A hash or an HMAC that has begun, as a function. It takes bytes in, and gives the digest when it
 * is called without any.
 */
final class RunningDigest extends NativeFunction implements Measured {
  /** About what the largest of the JDK's hashes holds. */
  private static final int STATE_BYTES = 1024;

  /** The JDK's hashes and HMACs have no type in common. */
  sealed interface State {
    void update(ByteBuffer data);

    byte[] finish();

    /** Null if the provider can't copy its state. */
    @Nullable State copy();
  }

  record Plain(MessageDigest digest) implements State {
    @Override
    public void update(ByteBuffer data) {
      digest.update(data);
    }

    @Override
    public byte[] finish() {
      return digest.digest();
    }

    @Override
    public @Nullable State copy() {
      try {
        return new Plain((MessageDigest) digest.clone());
      } catch (CloneNotSupportedException refusal) {
        return null;
      }
    }
  }

  record Keyed(Mac mac) implements State {
    @Override
    public void update(ByteBuffer data) {
      mac.update(data);
    }

    @Override
    public byte[] finish() {
      return mac.doFinal();
    }

    @Override
    public @Nullable State copy() {
      try {
        return new Keyed((Mac) mac.clone());
      } catch (CloneNotSupportedException refusal) {
        return null;
      }
    }
  }

  private final State state;

  private RunningDigest(Realm realm, State state) {
    super(realm, "digest", 1);
    this.state = state;
  }

  static RunningDigest start(Call call, State state) {
    call.realm().agent.chargeAllocation(STATE_BYTES);
    return new RunningDigest(call.realm(), state);
  }

  static Object copy(Call call) {
    State copy = call.value(0) instanceof RunningDigest running ? running.state.copy() : null;
    if (copy == null) {
      throw call.error("ERR_CRYPTO_OPERATION_FAILED", "The JVM's provider can't copy this hash");
    }
    return start(call, copy);
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    Call call = new Call(realm, arguments);
    if (!call.has(0)) {
      return call.wrap(state.finish());
    }
    CipherPrimitives.inSlices(call, call.view(0), state::update);
    return UNDEFINED;
  }

  @Override
  public boolean measure(Census census) {
    census.addBytes(STATE_BYTES);
    return true;
  }

  @Override
  public Recipe recipe(Capture capture) {
    State frozen = state.copy();
    if (frozen == null) {
      throw capture.refusal("a hash that the JVM's provider can't copy");
    }
    return Recipe.of(copy -> new RunningDigest(copy.realm, Objects.requireNonNull(frozen.copy())));
  }
}
