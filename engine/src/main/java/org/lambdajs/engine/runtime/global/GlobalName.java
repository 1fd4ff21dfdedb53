package org.lambdajs.engine.runtime.global;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Assumption;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Cell;
import org.lambdajs.engine.runtime.value.Items;

/** What one name means at the top level of a realm. Code links to it once. */
public final class GlobalName {
  public final String name;

  /** Null in a realm that has no host scope. */
  final @Nullable HostVariable hosted;

  private final Globals globals;
  private final Agent agent;

  /** The cell of a {@code let}, {@code const} or {@code class}. */
  @Nullable Cell lexical;

  /** Whether the global object has a property of this name. */
  boolean isProperty;

  /** Whether a script created the global object's property, which the host then shares. */
  boolean scriptOwned;

  /** Whether the host has a value that hides the built-in of this name. */
  boolean hidden;

  /** Whether it is a script's variable that the current outermost call has used. */
  boolean isUsed;

  long epoch = -1;

  /** The data cell that the name stands for; null when each use must look it up. */
  private @Nullable Cell cell;

  private @Nullable Assumption link;

  // The lanes at the last exchange with the host; empty when the host must hear of the value.
  private long exchangedWord;
  private @Nullable Object exchangedRef;

  GlobalName(Globals globals, String name, @Nullable HostVariable hosted, boolean isProperty) {
    this.globals = globals;
    this.agent = globals.agent;
    this.name = name;
    this.hosted = hosted;
    this.isProperty = isProperty;
  }

  public @Nullable Cell cell() {
    if (epoch != agent.epoch) {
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
    if (newCell != cell) {
      if (link != null) {
        link.invalidate();
        link = null;
      }
      cell = newCell;
    }
  }

  /** Notes that the host knows the cell's value, and says whether that is news to it. */
  boolean exchange(Cell property) {
    long word = property.word;
    Object ref = property.ref;
    if (word == exchangedWord && ref == exchangedRef) {
      return false;
    }
    boolean sameNumber =
        Items.isNumber(word)
            && Items.isNumber(exchangedWord)
            && Double.compare(Items.numberOf(word), Items.numberOf(exchangedWord)) == 0;
    exchangedWord = word;
    exchangedRef = ref;
    return !sameNumber;
  }

  void forgetExchange() {
    exchangedWord = 0;
    exchangedRef = null;
  }

  public Object get(boolean underTypeof) {
    Cell known = cell();
    Object value = known != null ? known.get() : hostValue();
    return value != null ? value : globals.lookUp(this, underTypeof);
  }

  /** The host's value, unless the global object's own property counts. */
  @Nullable Object hostValue() {
    return hosted != null && (hidden || !isProperty) ? hosted.lookup() : null;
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
