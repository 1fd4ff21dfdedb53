package org.lambdajs.engine.runtime.checkpoint;

/** A mutable part of a realm, of which each realm made from a checkpoint gets its own copy. */
public interface Copyable {
  /**
   * Says how to make the copy, or throws a {@link Capture#refusal}. The recipe outlives the realm
   * and runs on many threads, so it may hold only what never changes and what {@code capture} gave
   * it: its lambdas must not mention a field of {@code this}.
   */
  Recipe recipe(Capture capture);
}
