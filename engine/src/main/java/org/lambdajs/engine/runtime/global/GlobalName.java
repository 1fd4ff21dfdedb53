package org.lambdajs.engine.runtime.global;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Assumption;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Cell;

/** What one name means at the top level of a realm. Code links to it once. */
public final class GlobalName {
  public final String name;

  private final Globals globals;

  /** The cell of a {@code let}, {@code const} or {@code class}. */
  @Nullable Cell lexical;

  /** Whether a script created the global object's property, which the host then shares. */
  boolean scriptOwned;

  /** Whether the host has a value that hides the built-in of this name. */
  boolean hidden;

  /** The value at the last exchange with the host, or null when the host must hear of it. */
  @Nullable Object exchanged;

  long epoch = -1;

  /** The data cell that the name stands for; null when each use must look it up. */
  private @Nullable Cell cell;

  private @Nullable Assumption link;

  GlobalName(Globals globals, String name) {
    this.globals = globals;
    this.name = name;
  }

  public @Nullable Cell cell() {
    if (epoch != globals.agent.epoch) {
      globals.synchronize(this);
    }
    return cell;
  }

  /** The cell as of the last use, without asking the host. */
  public @Nullable Cell knownCell() {
    return cell;
  }

  public boolean isLexical() {
    return lexical != null;
  }

  /** Holds while the name keeps its cell. */
  public Assumption link() {
    if (link == null) {
      link = new Assumption("a global was redefined", name);
    }
    return link;
  }

  void linkTo(@Nullable Cell newCell) {
    if (newCell != cell && link != null) {
      link.invalidate();
      link = null;
    }
    cell = newCell;
  }

  public Object get(boolean underTypeof) {
    Cell known = cell();
    Object value = known == null ? null : known.get();
    return value != null ? value : globals.lookUp(this, underTypeof);
  }

  public void set(Object value, boolean strict) {
    Cell known = cell();
    if (known != null
        && (known.attributes & Attributes.WRITABLE) != 0
        && (known.word != 0 || known.ref != null)) {
      known.set(value);
    } else {
      globals.assign(this, value, strict);
    }
  }
}
