package org.lambdajs.jsr223.nashorn;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.access.AccessPolicy;
import org.lambdajs.interop.host.HostType;

/** {@code Packages}, or a package below it. A name that is no class is taken for a package. */
final class JavaPackage extends ExoticObject {
  /** About what a look for a class costs, in turns of a loop. */
  private static final int SEARCH_COST = 1_000;

  /** A member, its name, and what a class loader keeps of the search. */
  private static final int MEMBER_BYTES = 256;

  final String name;
  private final Bridge bridge;
  private final Map<String, JsObject> members = new HashMap<>();

  /** Another engine may run in this realm later, with a policy of its own. */
  private @Nullable AccessPolicy foundUnder;

  JavaPackage(Bridge bridge, String name) {
    super(bridge.realm.objectPrototype());
    this.bridge = bridge;
    this.name = name;
  }

  String qualify(String simpleName) {
    return name.isEmpty() ? simpleName : name + "." + simpleName;
  }

  /** Whether the name is written as a class's, and the policy forbids looking for it. */
  boolean refuses(String simpleName) {
    return !simpleName.isEmpty()
        && Character.isUpperCase(simpleName.charAt(0))
        && !bridge.policy().mayOpen(qualify(simpleName));
  }

  /** A class that is open to the script, or else a package. */
  JsObject member(String simpleName) {
    AccessPolicy policy = bridge.policy();
    if (foundUnder != policy) {
      members.clear();
      foundUnder = policy;
    }
    JsObject member = members.get(simpleName);
    if (member == null) {
      Realm realm = bridge.realm;
      realm.agent.requireHeadroom();
      realm.agent.charge(SEARCH_COST);
      realm.agent.chargeAllocation(MEMBER_BYTES + (long) name.length() + simpleName.length());
      String qualified = qualify(simpleName);
      Class<?> type = policy.find(realm, qualified);
      member = type == null ? new JavaPackage(bridge, qualified) : HostType.of(bridge, type);
      members.put(simpleName, member);
    }
    return member;
  }

  /** The class of this very name. For a package, this throws the reason why it is none. */
  HostType asClass() {
    return HostType.of(bridge, bridge.policy().open(bridge.realm, name));
  }

  @Override
  public Object get(Realm realm, Object key, Object receiver) {
    if (key == Symbol.TO_PRIMITIVE || key.equals("toString")) {
      return new FixedText(realm, "[JavaPackage " + name + "]");
    }
    if (!(key instanceof String simpleName)) {
      return UNDEFINED;
    }
    return refuses(simpleName)
        ? new JavaPackage(bridge, qualify(simpleName)).asClass()
        : member(simpleName);
  }

  @Override
  public boolean isConstructor() {
    return true;
  }

  @Override
  public JsObject instantiate(JsObject newTarget, Object[] arguments) {
    return asClass().construct(arguments);
  }

  @Override
  public String builtinTag() {
    return "JavaPackage";
  }

  @Override
  public Recipe recipe(Capture capture) {
    String qualified = name;
    Map<String, Ref<JsObject>> found = capture.refs(members);
    AccessPolicy policy = foundUnder;
    return Recipe.of(
        copy -> new JavaPackage(Bridge.of(copy), qualified),
        (fresh, copy) -> {
          copy.putAll(found, fresh.members);
          fresh.foundUnder = policy;
        });
  }
}
