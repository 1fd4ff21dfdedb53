package org.lambdajs.engine.runtime.builtin;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.JsFunction;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;

/** One realm's function object for a built-in's static method. */
public final class BuiltinFunction extends JsFunction {
  public static final String APPLY = "Function.prototype.apply";
  public static final String CALL = "Function.prototype.call";

  private final BuiltinGroup group;
  private final int id;
  private final boolean isConstructor;

  BuiltinFunction(
      Realm realm, JsObject prototype, BuiltinGroup group, int id, boolean isConstructor) {
    super(realm, prototype);
    this.group = group;
    this.id = id;
    this.isConstructor = isConstructor;
  }

  /** Whether the value is that built-in, of any realm. */
  public static boolean is(@Nullable Object value, String qualifiedName) {
    return value instanceof BuiltinFunction function
        && function.qualifiedName().equals(qualifiedName);
  }

  /** Such as {@code Array}, {@code Array.prototype.push} or {@code get Map.prototype.size}. */
  public String qualifiedName() {
    return group.qualifiedName(id);
  }

  /** Null for a constructor. */
  public @Nullable BuiltinMethod method() {
    return isConstructor ? null : group.method(id);
  }

  public BuiltinGroup group() {
    return group;
  }

  public int id() {
    return id;
  }

  @Override
  protected void createOwnProperties() {
    putOwn("length", group.length(id), Attributes.CONFIGURABLE);
    putOwn("name", group.name(id), Attributes.CONFIGURABLE);
  }

  @Override
  public String sourceText() {
    String name = group.name(id);
    // The text must parse, which a name like that of RegExp's "get $&" would prevent.
    char last = name.charAt(name.length() - 1);
    boolean parses = last == ']' || Character.isJavaIdentifierPart(last);
    return "function " + (parses ? name : "") + "() { [native code] }";
  }

  @Override
  public boolean isConstructor() {
    return isConstructor;
  }

  @Override
  public Object invoke(Object self, int count, Object a, Object b, Object c, Object d) {
    return group.call(id, realm, isConstructor ? UNDEFINED : self, count, a, b, c, d);
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    return group.call(id, realm, isConstructor ? UNDEFINED : self, arguments);
  }

  @Override
  public JsObject instantiate(
      JsObject newTarget, int count, Object a, Object b, Object c, Object d) {
    return (JsObject) group.call(id, realm, newTarget, count, a, b, c, d);
  }

  @Override
  public JsObject instantiate(JsObject newTarget, Object[] arguments) {
    return (JsObject) group.call(id, realm, newTarget, arguments);
  }

  @Override
  public Recipe recipe(Capture capture) {
    BuiltinGroup table = group;
    int number = id;
    boolean constructs = isConstructor;
    return Recipe.of(
        copy -> new BuiltinFunction(copy.realm, copy.anyPrototype(), table, number, constructs));
  }
}
