package org.lambdajs.engine.runtime;

/** The bytes that the memory limit counts for what scripts allocate. They are estimates. */
public final class Footprint {
  /** An Item at rest: a word and a compressed reference. */
  private static final int SLOT = 12;

  /** An object or array without its slots or elements, or a function. */
  public static final int OBJECT = 48;

  /** An instance of a built-in, with what it usually refers to. */
  public static final int BUILT_IN = 96;

  /** A slot of the overflow store, with its share of the spare room. */
  public static final int OVERFLOW_SLOT = 2 * SLOT;

  /** An entry of a hash table, with its cell. */
  public static final int PROPERTY = 64;

  /** A string or rope without its characters, or a scope without its slots. */
  public static final int HEADER = 24;

  /** A syntax tree and its bytecode, for each character of the source. */
  public static final int SOURCE_CHARACTER = 32;

  /** A token's share of a syntax tree, or a node of a pattern's. */
  public static final int SYNTAX_NODE = 48;

  /** An index in a list of keys, or a number in an array of objects. */
  public static final int BOXED_NUMBER = 20;

  /** A temporary result pays only for what it has beyond this. */
  public static final int FREE_TEMPORARY = 128;

  /** A shape with its property and the edge that leads to it. */
  public static final int SHAPE = 200;

  private Footprint() {}

  /** An array that is filled with what exists already. */
  public static long ofList(long length) {
    return OBJECT + HEADER + length * Integer.BYTES;
  }

  /** What an object gains when its properties move to a hash table. */
  public static long ofDictionary(int properties) {
    return 2 * BUILT_IN + (long) properties * BUILT_IN;
  }

  public static int ofObject(int slots) {
    return OBJECT + slots * SLOT;
  }

  public static int ofScope(int slots) {
    return HEADER + slots * SLOT;
  }

  public static long ofString(long length) {
    return HEADER + length * Character.BYTES;
  }
}
