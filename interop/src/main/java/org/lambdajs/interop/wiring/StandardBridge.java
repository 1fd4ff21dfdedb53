package org.lambdajs.interop.wiring;

import java.lang.reflect.Member;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaObject;
import org.lambdajs.interop.MarkedValue;
import org.lambdajs.interop.ValueRules;
import org.lambdajs.interop.access.AccessPolicy;
import org.lambdajs.interop.convert.Coercion;
import org.lambdajs.interop.global.JavaPrototype;
import org.lambdajs.interop.global.ScriptSubclass;
import org.lambdajs.interop.host.HostMethod;
import org.lambdajs.interop.host.HostObject;
import org.lambdajs.interop.host.HostTree;
import org.lambdajs.interop.host.HostType;
import org.lambdajs.interop.host.Subclassing;
import org.lambdajs.interop.member.HostClass;
import org.lambdajs.interop.member.PrintGuard;
import org.lambdajs.interop.plain.PlainValues;
import org.lambdajs.interop.type.JavaType;

/** Gives a bridge its wrappers, its plain values and its conversions. */
public abstract class StandardBridge extends Bridge implements Subclassing {
  protected StandardBridge(Engine engine, AccessPolicy policy, ValueRules rules) {
    super(engine, policy, rules);
  }

  @Override
  protected final JavaObject newWrapper(Object value) {
    return HostObject.wrap(this, value);
  }

  @Override
  public final Object toPlain(@Nullable Object value) {
    return PlainValues.of(this, value);
  }

  @Override
  public final @Nullable Object toJava(Object item, JavaType type) {
    return Coercion.convert(this, item, type);
  }

  @Override
  public final Set<Member> unexposedIn(Class<?> type) {
    return policy().members() == null ? Set.of() : HostClass.of(type, policy()).unexposed;
  }

  @Override
  public final boolean hidesDataOf(Class<?> type) {
    return policy().members() != null
        && HostClass.of(type, policy()).instanceMembers().hidden().hidesData();
  }

  @Override
  public final boolean hidesTextOf(@Nullable Object value) {
    return policy().members() != null && PrintGuard.findHidden(this, value) != null;
  }

  @Override
  public @Nullable JsObject findMethod(Object receiver, String name) {
    JsObject method = HostTree.findLeafMethod(this, receiver, name);
    return method != null ? method : HostMethod.find(this, receiver, name);
  }

  @Override
  public final Object readmit(@Nullable Object value, Object earlier) {
    boolean isPlain =
        value instanceof MarkedValue marked ? marked.isPlainUnder(rules()) : rules().isPlain;
    return isPlain ? PlainValues.again(this, value, earlier) : toScript(value);
  }

  @Override
  public final JsObject subclassOf(HostType type) {
    return ScriptSubclass.of(this, type);
  }

  @Override
  public final JsObject newPrototype() {
    return JavaPrototype.create(this);
  }

  @Override
  public final JsObject instantiate(HostType type, JsObject scriptClass, Object[] arguments) {
    return ScriptSubclass.instantiate(this, type, scriptClass, arguments);
  }
}
