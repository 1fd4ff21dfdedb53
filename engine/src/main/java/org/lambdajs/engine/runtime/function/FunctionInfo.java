package org.lambdajs.engine.runtime.function;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.runtime.shape.ShapeTree;

/** What every realm shares about one function of a source text. */
public abstract class FunctionInfo {
  private volatile @Nullable ShapeTree instanceShapes;

  public abstract FunctionKind kind();

  /** The declared or inferred name; empty when there is none or it is computed. */
  public abstract String name();

  /** The value of the {@code length} property. */
  public abstract int length();

  public abstract boolean isStrict();

  public abstract Source source();

  /** Where the text that {@code toString} gives starts in the source. */
  public abstract int start();

  public abstract int end();

  /**
   * Whether a construction passes a {@link Construction} in place of {@code this}. A derived
   * constructor has no {@code this} yet, and always receives new.target itself in that place.
   */
  public abstract boolean readsNewTarget();

  /** How many distinct {@code this.x =} assignments, fields and private brands it has. */
  public abstract int expectedProperties();

  /** The source offset of a bytecode offset. */
  public abstract int sourceOffset(int pc);

  /**
   * Whether the instruction reads a property that its author takes to exist: not for a call, under
   * {@code typeof}, beside {@code ?.} or with a default.
   */
  public abstract boolean requiresProperty(int pc);

  /** The shapes of the objects that this constructor makes, or null before the first one. */
  public final @Nullable ShapeTree instanceShapes() {
    return instanceShapes;
  }

  final synchronized ShapeTree startSlackTracking(int expectedProperties) {
    ShapeTree tree = instanceShapes;
    if (tree == null) {
      tree = ShapeTree.tracking(expectedProperties);
      instanceShapes = tree;
    }
    return tree;
  }
}
