package org.lambdajs;

import javax.script.Bindings;
import javax.script.ScriptException;
import org.lambdajs.jsr223.ScopeImage;

/**
 * The state of {@code Bindings} at one moment, from which fresh ones start. Run a preamble, such as
 * a library, once, and then give each evaluation a copy of what it left:
 *
 * <pre>{@code
 * Bindings prepared = engine.createBindings();
 * engine.eval(library, prepared);
 * Checkpoint checkpoint = Checkpoint.of(prepared);
 *
 * Object result = rule.eval(checkpoint.newBindings());
 * }</pre>
 *
 * <p>A checkpoint never changes, and many threads may use it at once.
 */
public final class Checkpoint {
  private final ScopeImage image;

  private Checkpoint(ScopeImage image) {
    this.image = image;
  }

  /**
   * Takes a checkpoint. The bindings stay usable, and nothing that happens in them later reaches
   * it.
   *
   * @param bindings from a LambdaJS engine's {@code createBindings}, its default engine scope, or
   *     {@link #newBindings}
   * @throws ScriptException if a script is running in them on this thread, or has left something
   *     that can't be copied, such as a pending promise. The message names it and the path to it.
   * @throws IllegalArgumentException if LambdaJS did not create the bindings
   */
  public static Checkpoint of(Bindings bindings) throws ScriptException {
    return new Checkpoint(ScopeImage.of(bindings));
  }

  /**
   * New bindings with the same entries, the same engine and a copy of all that scripts had left.
   * They share only Java objects with the original and with other copies.
   */
  public Bindings newBindings() {
    return image.newBindings();
  }
}
