package org.lambdajs.engine.runtime.builtin;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.object.JsObject;

/** The base of the generated tables: the members of one class, and calls of them by number. */
@Unscoped
public abstract class BuiltinGroup {
  /** The number of the {@link Constructor}, where there is one. */
  private static final int CONSTRUCTOR = 0;

  private final String[] names;
  private final String[] qualifiedNames;
  private final int[] lengths;
  private final @Nullable BuiltinMethod[] methods;
  private volatile @Nullable MemberTable table;

  protected BuiltinGroup(String[] names, String[] qualifiedNames, int[] lengths) {
    this.names = names;
    this.qualifiedNames = qualifiedNames;
    this.lengths = lengths;
    this.methods = new BuiltinMethod[names.length];
  }

  protected abstract Member[] members();

  public abstract Object call(
      int id, Realm realm, Object self, int count, Object a, Object b, Object c, Object d);

  public Object call(int id, Realm realm, Object self, Object[] arguments) {
    return call(
        id,
        realm,
        self,
        Math.min(arguments.length, 4),
        CallArguments.at(arguments, 0),
        CallArguments.at(arguments, 1),
        CallArguments.at(arguments, 2),
        CallArguments.at(arguments, 3));
  }

  public final MemberTable table() {
    MemberTable known = table;
    if (known == null) {
      known = MemberTable.of(this);
      table = known;
    }
    return known;
  }

  /** The group's constructor, which inherits from {@code Function.prototype}. */
  public final JsObject constructor(Realm realm) {
    return constructor(realm, realm.intrinsic(Intrinsic.FUNCTION_PROTOTYPE), table());
  }

  public final JsObject constructor(Realm realm, JsObject prototype, MemberTable members) {
    return members.install(realm, new BuiltinFunction(realm, prototype, this, CONSTRUCTOR, true));
  }

  /** The realm's original function for a member that is marked as shared, or has aliases. */
  public final JsObject function(Realm realm, String name) {
    return sharedFunction(realm, Arrays.asList(names).indexOf(name));
  }

  final JsObject sharedFunction(Realm realm, int id) {
    if (realm.state(qualifiedNames[id]) instanceof JsObject known) {
      return known;
    }
    JsObject function = newFunction(realm, id);
    realm.setState(qualifiedNames[id], function);
    return function;
  }

  final JsObject newFunction(Realm realm, int id) {
    return new BuiltinFunction(
        realm, realm.intrinsic(Intrinsic.FUNCTION_PROTOTYPE), this, id, false);
  }

  final BuiltinMethod method(int id) {
    BuiltinMethod known = methods[id];
    return known != null ? known : createMethod(id);
  }

  private synchronized BuiltinMethod createMethod(int id) {
    BuiltinMethod method = methods[id];
    if (method == null) {
      method = new BuiltinMethod(this, id);
      methods[id] = method;
    }
    return method;
  }

  final String name(int id) {
    return names[id];
  }

  final String qualifiedName(int id) {
    return qualifiedNames[id];
  }

  final int length(int id) {
    return lengths[id];
  }
}
