package org.lambdajs.engine.runtime.shape;

/** The bits that describe a property. */
public final class Attributes {
  public static final int NONE = 0;
  public static final int WRITABLE = 1;
  public static final int ENUMERABLE = 2;
  public static final int CONFIGURABLE = 4;

  /** The stored value is an {@code Accessor}. Never together with {@link #WRITABLE}. */
  public static final int ACCESSOR = 8;

  /** What assignment gives a new property. */
  public static final int ALL = WRITABLE | ENUMERABLE | CONFIGURABLE;

  /** What methods of built-ins and classes have. */
  public static final int HIDDEN = WRITABLE | CONFIGURABLE;

  private Attributes() {}
}
