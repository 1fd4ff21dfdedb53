package org.lambdajs.jsr223.node;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.lambdajs.engine.runtime.Agent;

/** The step between scrypt's two runs of PBKDF2 (RFC 7914), which no provider of the JDK has. */
final class ScryptMixing {
  /** In 32-bit words, as are all sizes here. */
  private static final int CELL = 16;

  private static final int WORK_PER_CELL = 20;
  private static final int DOUBLE_ROUNDS = 4;

  private final Agent agent;
  private final int size;
  private final int[] cell = new int[CELL];
  private final int[] stirred = new int[CELL];

  private ScryptMixing(Agent agent, int size) {
    this.agent = agent;
    this.size = size;
  }

  /** Takes one block, which it changes in place, and the cost, which is a power of two. */
  static Object mix(Call call) {
    IntBuffer block = call.view(0).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    int size = block.limit();
    int cost = call.integer(1);
    if (size == 0 || size % (2 * CELL) != 0 || cost < 2 || Integer.bitCount(cost) != 1) {
      throw call.error("ERR_CRYPTO_INVALID_SCRYPT_PARAMS", "The block or the cost is not valid");
    }
    long words = (long) size * cost;
    Agent agent = call.realm().agent;
    agent.chargeAllocation(Integer.BYTES * (words + 2L * size));
    if (words > Integer.MAX_VALUE / Integer.BYTES) {
      throw call.error("ERR_CRYPTO_INVALID_SCRYPT_PARAMS", "scrypt can't use 2 GB or more");
    }
    int[] state = new int[size];
    block.get(0, state);
    new ScryptMixing(agent, size).wander(state, cost);
    block.put(0, state);
    return UNDEFINED;
  }

  /** Fills a table with successive states, then visits it in an order that the states choose. */
  private void wander(int[] state, int cost) {
    int[] table = new int[size * cost];
    for (int row = 0; row < cost; row++) {
      System.arraycopy(state, 0, table, row * size, size);
      mixBlock(table, row * size, state);
    }
    int[] combined = new int[size];
    for (int visit = 0; visit < cost; visit++) {
      int start = (state[size - CELL] & (cost - 1)) * size;
      for (int i = 0; i < size; i++) {
        combined[i] = state[i] ^ table[start + i];
      }
      mixBlock(combined, 0, state);
    }
  }

  /** The even cells go to the first half of the result, and the odd ones to the second. */
  private void mixBlock(int[] source, int start, int[] result) {
    System.arraycopy(source, start + size - CELL, cell, 0, CELL);
    for (int index = 0; index < size / CELL; index++) {
      agent.charge(WORK_PER_CELL);
      for (int i = 0; i < CELL; i++) {
        cell[i] ^= source[start + index * CELL + i];
      }
      stirCell();
      System.arraycopy(cell, 0, result, (index / 2) * CELL + (index % 2) * (size / 2), CELL);
    }
  }

  /** Salsa20/8 */
  private void stirCell() {
    System.arraycopy(cell, 0, stirred, 0, CELL);
    for (int round = 0; round < DOUBLE_ROUNDS; round++) {
      quarterRound(0, 4, 8, 12);
      quarterRound(5, 9, 13, 1);
      quarterRound(10, 14, 2, 6);
      quarterRound(15, 3, 7, 11);
      quarterRound(0, 1, 2, 3);
      quarterRound(5, 6, 7, 4);
      quarterRound(10, 11, 8, 9);
      quarterRound(15, 12, 13, 14);
    }
    for (int i = 0; i < CELL; i++) {
      cell[i] += stirred[i];
    }
  }

  private void quarterRound(int a, int b, int c, int d) {
    int[] words = stirred;
    words[b] ^= Integer.rotateLeft(words[a] + words[d], 7);
    words[c] ^= Integer.rotateLeft(words[b] + words[a], 9);
    words[d] ^= Integer.rotateLeft(words[c] + words[b], 13);
    words[a] ^= Integer.rotateLeft(words[d] + words[c], 18);
  }
}
