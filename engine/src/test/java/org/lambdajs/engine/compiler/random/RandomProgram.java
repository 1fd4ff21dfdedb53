package org.lambdajs.engine.compiler.random;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.lambdajs.engine.testing.TestRealm;

/**
 * A program that gets hot and then breaks the compiler's guesses. It runs its functions in phases,
 * each with other arguments and with a change to the world in the middle of some call.
 */
public final class RandomProgram {
  private static final String GRAMMAR = read("programs.grammar");
  private static final String SKELETON = read("programs.template");

  private RandomProgram() {}

  public static String of(long seed) {
    return new Choices(seed, GRAMMAR).expand(SKELETON).replace("HOT", "" + TestRealm.HOT);
  }

  private static String read(String name) {
    try (InputStream in = RandomProgram.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
