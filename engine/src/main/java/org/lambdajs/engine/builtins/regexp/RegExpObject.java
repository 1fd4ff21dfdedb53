package org.lambdajs.engine.builtins.regexp;

import static org.lambdajs.engine.runtime.value.Conversions.toBoolean;
import static org.lambdajs.engine.runtime.value.Conversions.toLength;
import static org.lambdajs.engine.runtime.value.Root.NULL;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.text.Substrings;
import org.lambdajs.engine.regexp.CompiledPattern;
import org.lambdajs.engine.regexp.pattern.InvalidPatternException;
import org.lambdajs.engine.regexp.pattern.PatternFlags;
import org.lambdajs.engine.regexp.pattern.PatternLimits;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Progress;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.heap.Census;
import org.lambdajs.engine.runtime.heap.Measured;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Slots;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.operation.RegExpSite;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Symbol;

/** A regular expression as a script sees it: a shared pattern and a {@code lastIndex}. */
public final class RegExpObject extends Slots.Of2 implements Measured {
  static final String LAST_INDEX = "lastIndex";

  private static final Shape FRESH =
      ShapeTree.fixed(2).root().with(LAST_INDEX, Attributes.WRITABLE);
  private static final int LAST_INDEX_SLOT = 0;

  /** The matcher of the realm that made this object. */
  final RealmMatcher matcher;

  final boolean isSubclassInstance;

  /** Changes only through Annex B's {@code compile}. */
  CompiledPattern pattern;

  RegExpObject(
      Realm realm, JsObject prototype, CompiledPattern pattern, boolean isSubclassInstance) {
    this(RealmMatcher.of(realm), prototype, pattern, isSubclassInstance);
    realm.agent.chargeTemporary(Footprint.BUILT_IN);
  }

  private RegExpObject(
      RealmMatcher matcher,
      JsObject prototype,
      CompiledPattern pattern,
      boolean isSubclassInstance) {
    super(FRESH, prototype);
    this.matcher = matcher;
    this.pattern = pattern;
    this.isSubclassInstance = isSubclassInstance;
    Storage.writeSlot(this, LAST_INDEX_SLOT, 0);
  }

  /** #sec-regexpcreate */
  public static RegExpObject create(Realm realm, String source, String flags) {
    return create(realm, compile(realm, source, flags));
  }

  /** Evaluates a literal, at the same charge whether or not it has its pattern yet. */
  public static RegExpObject create(Realm realm, RegExpSite literal) {
    if (literal.pattern instanceof CompiledPattern known) {
      Substrings.chargeScan(realm, literal.source.length());
      return create(realm, known);
    }
    CompiledPattern pattern = compile(realm, literal.source, literal.flags);
    if (pattern.estimatedBytes() <= PatternLimits.MAX_LITERAL_BYTES) {
      literal.pattern = pattern;
    }
    return create(realm, pattern);
  }

  public static RegExpObject create(Realm realm, CompiledPattern pattern) {
    return new RegExpObject(realm, realm.intrinsic(Intrinsic.REGEXP_PROTOTYPE), pattern, false);
  }

  static CompiledPattern compile(Realm realm, String source, String letters) {
    try {
      int flags = PatternFlags.parse(letters);
      Substrings.chargeScan(realm, source.length());
      CompiledPattern pattern = CompiledPattern.cached(source, flags);
      if (pattern == null) {
        realm.agent.requireHeadroom();
        Progress progress = new Progress(realm.agent);
        UnicodeData.expect(source, letters, progress);
        pattern = CompiledPattern.compile(source, flags, progress);
        realm.agent.chargeAllocation(pattern.estimatedBytes());
      }
      return pattern;
    } catch (InvalidPatternException e) {
      throw realm.syntaxError(e.getMessage());
    }
  }

  /** #sec-isregexp */
  public static boolean isRegExp(Realm realm, Object value) {
    if (!(value instanceof JsObject object)) {
      return false;
    }
    Object marker = object.get(realm, Symbol.MATCH);
    return marker == UNDEFINED ? object instanceof RegExpObject : toBoolean(marker);
  }

  /**
   * Returns the value if no script can see how a built-in uses it, or else null. That holds only
   * until script runs, so callers convert their arguments first.
   */
  static @Nullable RegExpObject ifPlain(Realm realm, Object value) {
    return value instanceof RegExpObject regexp
            && regexp.shape == FRESH
            && Storage.readSlot(regexp, LAST_INDEX_SLOT) instanceof Integer
            && regexp.matcher.realm == realm
            && regexp.prototype == realm.intrinsic(Intrinsic.REGEXP_PROTOTYPE)
            && realm.isPristine(Intrinsic.REGEXP_PROTOTYPE)
        ? regexp
        : null;
  }

  /** Whether the value has the built-in methods, so that a caller need not look one up. */
  public static boolean isPlain(Realm realm, Object value) {
    return ifPlain(realm, value) != null;
  }

  /** As {@link #ifPlain}, for the methods that copy their receiver through its species. */
  static @Nullable RegExpObject ifPlainSpecies(Realm realm, Object value) {
    return realm.isPristine(Intrinsic.REGEXP) ? ifPlain(realm, value) : null;
  }

  public CompiledPattern pattern() {
    return pattern;
  }

  long lastIndex(Realm realm) {
    Object value =
        shape == FRESH ? Storage.readSlot(this, LAST_INDEX_SLOT) : get(realm, LAST_INDEX);
    return value instanceof Integer index ? Math.max(index, 0) : toLength(realm, value);
  }

  void setLastIndex(Realm realm, int index) {
    if (shape == FRESH) {
      Storage.writeSlot(this, LAST_INDEX_SLOT, index);
    } else {
      setOrThrow(realm, LAST_INDEX, index);
    }
  }

  /** #sec-regexpbuiltinexec, up to the result array: the match is left in {@link #matcher}. */
  boolean execute(Realm realm, String input) {
    long lastIndex = lastIndex(realm);
    if (!pattern.hasFlag(PatternFlags.GLOBAL | PatternFlags.STICKY)) {
      return matcher.next(pattern, input, 0);
    }
    boolean found = lastIndex <= input.length() && matcher.next(pattern, input, (int) lastIndex);
    setLastIndex(realm, found ? matcher.end(0) : 0);
    return found;
  }

  /** #sec-regexpbuiltinexec */
  Object exec(Realm realm, String input) {
    return execute(realm, input) ? MatchArrays.result(realm, pattern, input, matcher) : NULL;
  }

  @Override
  public String builtinTag() {
    return "RegExp";
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<RealmMatcher> shared = capture.need(matcher);
    CompiledPattern compiled = pattern;
    boolean isOfSubclass = isSubclassInstance;
    return Recipe.of(
        copy -> new RegExpObject(shared.in(copy), copy.anyPrototype(), compiled, isOfSubclass));
  }

  @Override
  public boolean measure(Census census) {
    census.addBytes(pattern, pattern.estimatedBytes());
    return true;
  }
}
