package org.lambdajs.jsr223.node;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.heap.Census;
import org.lambdajs.engine.runtime.heap.Measured;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.value.Numbers;

/**
 * One stream of the JDK's zlib, as a function of some input and a flush mode. It gives at most
 * {@link #STEP_BYTES} of output, how much input it took, and whether the stream has ended. So the
 * limits are tested between steps. A call without arguments frees the stream.
 */
abstract class ZlibStep extends NativeFunction implements Measured {
  static final Map<String, Primitives.Body> FACTORIES =
      Map.of("deflater", Deflating::new, "inflater", Inflating::new, "crc32", ZlibStep::crc32);

  private static final int STEP_BYTES = 16 * 1024;

  /** What zlib allocates outside the heap. */
  private static final int DEFLATER_BYTES = 268 * 1024;

  private static final int INFLATER_BYTES = 44 * 1024;

  /** zlib's number for the flush that ends a stream. */
  private static final int FINISH = 4;

  private static final byte[] NOTHING = {};

  final byte[] output = new byte[STEP_BYTES];
  private final int nativeBytes;
  private boolean isFreed;

  /**
   * Only a collection frees a stream that a script has dropped, and native memory causes none. So
   * under {@code maxHeap}, a stream takes as much of the heap as it takes outside.
   */
  private byte[] ballast = NOTHING;

  private ZlibStep(Call call, int nativeBytes) {
    super(call.realm(), "step", 2);
    realm.agent.chargeAllocation(nativeBytes + STEP_BYTES);
    this.nativeBytes = nativeBytes;
    if (realm.agent.budget.heap != null) {
      ballast = new byte[nativeBytes];
    }
  }

  @Override
  public final boolean measure(Census census) {
    census.addBytes(isFreed ? 0 : nativeBytes - ballast.length);
    return true;
  }

  /** Takes the bytes, and the checksum of those before them. */
  private static Object crc32(Call call) {
    int before = call.integer(1);
    // The JDK's class can't start from a value, but four chosen bytes lead from its start to any.
    int state = ~before;
    for (int bit = 0; bit < Integer.SIZE; bit++) {
      state = state < 0 ? (state ^ 0xEDB88320) << 1 | 1 : state << 1;
    }
    CRC32 checksum = new CRC32();
    checksum.update(ByteBuffer.allocate(Integer.BYTES).putInt(0, Integer.reverseBytes(~state)));
    checksum.update(call.view(0));
    return Numbers.box(checksum.getValue());
  }

  /** Returns how many bytes it put into {@link #output}. */
  abstract int process(Call call, ByteBuffer input, int flush);

  /** The JDK would keep the whole of a buffer, where no census sees it. */
  abstract void forgetInput();

  abstract boolean hasEnded();

  abstract void free();

  @Override
  public final Object invoke(Object self, Object[] arguments) {
    Call call = new Call(realm, arguments);
    if (!call.has(0)) {
      isFreed = true;
      ballast = NOTHING;
      free();
      return true;
    }
    int flush = call.integer(1);
    if (isFreed) {
      throw call.error("ERR_STREAM_DESTROYED", "The zlib stream is closed");
    }
    ByteBuffer input = call.unpaidView(0);
    if (input.limit() > STEP_BYTES) {
      input.limit(STEP_BYTES);
      flush = Deflater.NO_FLUSH;
    }
    int size;
    try {
      size = process(call, input, flush);
    } finally {
      forgetInput();
    }
    realm.agent.charge(4L * input.position() + size / Call.BYTES_PER_UNIT);
    realm.agent.chargeAllocation(size);
    return JsArray.of(realm, call.wrap(Arrays.copyOf(output, size)), input.position(), hasEnded());
  }

  @Override
  public final Recipe recipe(Capture capture) {
    throw capture.refusal("a zlib stream that has begun and not ended");
  }

  /** Made from the level, the strategy, whether it has no wrapper, and perhaps a dictionary. */
  private static final class Deflating extends ZlibStep {
    private final Deflater deflater;

    Deflating(Call call) {
      super(call, DEFLATER_BYTES);
      deflater = new Deflater(Math.max(-1, Math.min(9, call.integer(0))), call.flag(2));
      tune(call.integer(0), call.integer(1));
      // The JDK spends a call on a change of strategy. Without room for output, it does no more.
      deflater.deflate(output, 0, 0);
      if (call.has(3)) {
        deflater.setDictionary(call.bytes(3));
      }
    }

    private void tune(int level, int strategy) {
      deflater.setLevel(Math.max(-1, Math.min(9, level)));
      boolean isKnown = strategy == Deflater.FILTERED || strategy == Deflater.HUFFMAN_ONLY;
      deflater.setStrategy(isKnown ? strategy : Deflater.DEFAULT_STRATEGY);
    }

    /** A step may also have a new level and strategy. The JDK spends the step on the change. */
    @Override
    int process(Call call, ByteBuffer input, int flush) {
      if (call.has(2)) {
        tune(call.integer(2), call.integer(3));
      }
      deflater.setInput(input);
      if (flush == FINISH) {
        deflater.finish();
      }
      int mode =
          flush == Deflater.NO_FLUSH || flush == Deflater.FULL_FLUSH ? flush : Deflater.SYNC_FLUSH;
      return deflater.deflate(output, 0, output.length, mode);
    }

    @Override
    void forgetInput() {
      deflater.setInput(NOTHING);
    }

    @Override
    boolean hasEnded() {
      return deflater.finished();
    }

    @Override
    void free() {
      deflater.end();
    }
  }

  /** Made from whether it has no wrapper, and perhaps a dictionary. */
  private static final class Inflating extends ZlibStep {
    private final Inflater inflater;
    private final byte[] dictionary;

    Inflating(Call call) {
      super(call, INFLATER_BYTES);
      inflater = new Inflater(call.flag(0));
      dictionary = call.has(1) ? call.bytes(1) : new byte[0];
      if (call.flag(0) && dictionary.length > 0) {
        inflater.setDictionary(dictionary);
      }
    }

    @Override
    int process(Call call, ByteBuffer input, int flush) {
      try {
        inflater.setInput(input);
        int size = inflater.inflate(output);
        if (inflater.needsDictionary()) {
          inflater.setDictionary(dictionary);
          return inflater.inflate(output);
        }
        return size;
      } catch (DataFormatException damaged) {
        throw call.error("Z_DATA_ERROR", String.valueOf(damaged.getMessage()));
      } catch (IllegalArgumentException wrongDictionary) {
        throw call.error(
            "Z_NEED_DICT", "The data needs the dictionary that it was compressed with");
      }
    }

    @Override
    void forgetInput() {
      inflater.setInput(NOTHING);
    }

    @Override
    boolean hasEnded() {
      return inflater.finished();
    }

    @Override
    void free() {
      inflater.end();
    }
  }
}
