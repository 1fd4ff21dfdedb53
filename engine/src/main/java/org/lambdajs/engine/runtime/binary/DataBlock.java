package org.lambdajs.engine.runtime.binary;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Assumption;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;

/** The bytes behind a buffer. Only a shared block is seen by more than one agent. */
public final class DataBlock implements Copyable {
  /** The most that every JVM allows in an array. */
  public static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

  /** The maximum length of a block that can't be resized. */
  public static final int FIXED = -1;

  private static final byte[] NO_BYTES = {};

  /** May be longer than the block; the rest is zero. */
  public byte[] bytes;

  /** Whether the length may differ from what a view saw when it was made. */
  boolean unstable;

  private final int maxLength;
  private final @Nullable WaiterList waiters;
  private int length;
  private boolean detached;
  private @Nullable Assumption attached;

  private DataBlock(byte[] bytes, int length, int maxLength, boolean shared) {
    this.bytes = bytes;
    this.length = length;
    this.maxLength = maxLength;
    this.waiters = shared ? new WaiterList() : null;
    this.unstable = maxLength != FIXED;
  }

  /** A block of fixed length that takes over the bytes. */
  public static DataBlock of(byte[] bytes) {
    return new DataBlock(bytes, bytes.length, FIXED, false);
  }

  public static DataBlock allocate(Realm realm, long length, long maxLength, boolean shared) {
    checkLength(realm, maxLength);
    // Other threads may be using a shared block's bytes, so they can never move.
    long capacity = shared ? Math.max(length, maxLength) : length;
    return new DataBlock(grown(realm, NO_BYTES, capacity), (int) length, (int) maxLength, shared);
  }

  private static void checkLength(Realm realm, long length) {
    if (length > MAX_LENGTH) {
      throw realm.rangeError(
          "Array buffer allocation failed: the limit is " + MAX_LENGTH + " bytes");
    }
  }

  private static byte[] grown(Realm realm, byte[] bytes, long capacity) {
    checkLength(realm, capacity);
    realm.agent.chargeAllocation(capacity);
    realm.agent.chargeTemporary(Footprint.BUILT_IN + Footprint.OBJECT);
    try {
      return Arrays.copyOf(bytes, (int) capacity);
    } catch (OutOfMemoryError tooLarge) {
      throw realm.rangeError(
          "Array buffer allocation failed: no memory for " + capacity + " bytes");
    }
  }

  /** The storage, which a resize or a detach replaces. */
  public byte[] bytes() {
    return bytes;
  }

  public int length() {
    return length;
  }

  public boolean isResizable() {
    return maxLength != FIXED;
  }

  public int maxLength() {
    return isResizable() && !detached ? maxLength : length;
  }

  public boolean isShared() {
    return waiters != null;
  }

  /** Only for a shared block. */
  public WaiterList waiters() {
    return requireNonNull(waiters);
  }

  public boolean isDetached() {
    return detached;
  }

  public void requireAttached(Realm realm) {
    if (detached) {
      throw realm.typeError("Cannot use a detached ArrayBuffer");
    }
  }

  /** Holds while the block keeps its bytes and its length; null when that can't be promised. */
  public @Nullable Assumption stability() {
    if (unstable || isShared()) {
      return null;
    }
    if (attached == null) {
      attached = new Assumption("a buffer was detached");
    }
    return attached;
  }

  public void detach() {
    if (attached != null) {
      attached.invalidate();
    }
    bytes = NO_BYTES;
    length = 0;
    detached = true;
    unstable = true;
  }

  /** For a length within the maximum. */
  public void resize(Realm realm, int newLength) {
    if (newLength > bytes.length) {
      bytes = grown(realm, bytes, Math.min(maxLength, Math.max(newLength, bytes.length * 2L)));
    } else if (newLength < length) {
      realm.agent.chargeAllocation(length - newLength);
      Arrays.fill(bytes, newLength, length, (byte) 0);
    }
    length = newLength;
  }

  /** Moves the bytes to a new block, and detaches this one. */
  public DataBlock transfer(Realm realm, long newLength, int newMaxLength) {
    byte[] moved = newLength == bytes.length ? bytes : grown(realm, bytes, newLength);
    detach();
    return new DataBlock(moved, moved.length, newMaxLength, false);
  }

  @Override
  public Recipe recipe(Capture capture) {
    if (isShared()) {
      throw capture.refusal("a SharedArrayBuffer");
    }
    byte[] content = Arrays.copyOf(bytes, length);
    int limit = maxLength;
    boolean wasDetached = detached;
    return Recipe.of(
        copy -> {
          DataBlock block = new DataBlock(content.clone(), content.length, limit, false);
          if (wasDetached) {
            block.detach();
          }
          return block;
        });
  }
}
