package org.lambdajs.engine.runtime.value;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;

/** A symbol, which is its own property key. A class's private names are symbols too. */
public final class Symbol {
  public static final Symbol ASYNC_DISPOSE = new Symbol("Symbol.asyncDispose");
  public static final Symbol ASYNC_ITERATOR = new Symbol("Symbol.asyncIterator");
  public static final Symbol DISPOSE = new Symbol("Symbol.dispose");
  public static final Symbol HAS_INSTANCE = new Symbol("Symbol.hasInstance");
  public static final Symbol IS_CONCAT_SPREADABLE = new Symbol("Symbol.isConcatSpreadable");
  public static final Symbol ITERATOR = new Symbol("Symbol.iterator");
  public static final Symbol MATCH = new Symbol("Symbol.match");
  public static final Symbol MATCH_ALL = new Symbol("Symbol.matchAll");
  public static final Symbol REPLACE = new Symbol("Symbol.replace");
  public static final Symbol SEARCH = new Symbol("Symbol.search");
  public static final Symbol SPECIES = new Symbol("Symbol.species");
  public static final Symbol SPLIT = new Symbol("Symbol.split");
  public static final Symbol TO_PRIMITIVE = new Symbol("Symbol.toPrimitive");
  public static final Symbol TO_STRING_TAG = new Symbol("Symbol.toStringTag");
  public static final Symbol UNSCOPABLES = new Symbol("Symbol.unscopables");

  private enum Kind {
    ORDINARY,
    REGISTERED,
    PRIVATE
  }

  private final @Nullable String description;
  private final Kind kind;

  public Symbol(@Nullable String description) {
    this(description, Kind.ORDINARY);
  }

  private Symbol(@Nullable String description, Kind kind) {
    this.description = description;
    this.kind = kind;
  }

  /** For an agent's {@code Symbol.for} registry. */
  public static Symbol registered(String key) {
    return new Symbol(key, Kind.REGISTERED);
  }

  /** A private name, such as {@code #count}. It never reaches a script as a value. */
  public static Symbol privateName(String name) {
    return new Symbol(name, Kind.PRIVATE);
  }

  public @Nullable String description() {
    return description;
  }

  public boolean isRegistered() {
    return kind == Kind.REGISTERED;
  }

  public boolean isPrivate() {
    return kind == Kind.PRIVATE;
  }

  @Override
  public String toString() {
    String text = description == null ? "" : description;
    return isPrivate() ? text : "Symbol(" + text + ")";
  }

  /** As {@link #toString}, for a script, which pays for the copy. */
  public String toText(Realm realm) {
    String text = toString();
    realm.agent.chargeAllocation(Footprint.ofString(text.length()));
    return text;
  }
}
