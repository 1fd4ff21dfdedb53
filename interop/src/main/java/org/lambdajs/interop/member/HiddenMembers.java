package org.lambdajs.interop.member;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.StackTrace;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.access.MemberFilter;
import org.lambdajs.interop.type.BeanNames;

/**
 * The public members of an application's class that scripts can't reach, because the class is not
 * public, its package not exported, or the host has not exposed them. As undefined, they would give
 * wrong results in silence.
 */
public final class HiddenMembers {
  private static final HiddenMembers NONE = new HiddenMembers("", "");

  private final String className;
  private final String advice;
  private final Set<String> properties = new TreeSet<>();
  private final Set<String> methods = new HashSet<>();

  /** Those whose mere reading is refused. A script may test for any other method. */
  private final Set<String> unreadable = new HashSet<>();

  /** The names that the host's filter leaves out. No list shows them, and probing them is quiet. */
  private final Set<String> unexposed = new HashSet<>();

  private boolean hidesData;

  private HiddenMembers(String className, String advice) {
    this.className = className;
    this.advice = advice;
  }

  static HiddenMembers of(
      HostClass owner, boolean statics, Set<String> openMethods, Set<String> openProperties) {
    if (owner.unexposed.isEmpty()) {
      return statics ? NONE : inaccessibleIn(owner, openMethods, openProperties);
    }
    HostClass whole = HostClass.of(owner.type);
    ClassMembers all = statics ? whole.staticMembers() : whole.instanceMembers();
    HiddenMembers hidden = new HiddenMembers(owner.name(), all.hidden().advice);
    // Only a use of a member that is out of reach tells of it, since the filter may not want it
    // listed.
    hidden.methods.addAll(all.hidden().methods);
    hidden.unreadable.addAll(all.hidden().unreadable);
    hidden.unexposed.addAll(all.methods().keySet());
    hidden.unexposed.removeAll(openMethods);
    all.properties()
        .forEach(
            (name, property) -> {
              if (!openProperties.contains(name)
                  || (property.getter() != null
                      && owner.unexposed.contains(property.getter().member()))) {
                hidden.unexposed.add(name);
                hidden.hidesData |= property.enumerable();
              }
            });
    return hidden;
  }

  private static HiddenMembers inaccessibleIn(
      HostClass owner, Set<String> openMethods, Set<String> openProperties) {
    Class<?> type = owner.type;
    if (JdkGuard.isAccessible(type)
        || JdkGuard.isJdk(type)
        || type.isSynthetic()
        || type.isArray()) {
      return NONE;
    }
    Module module = type.getModule();
    boolean isUnexported =
        module.getLayer() != null
            && !module.isExported(type.getPackageName())
            && (type.isRecord() || Modifier.isPublic(type.getModifiers()));
    HiddenMembers hidden =
        new HiddenMembers(
            owner.name(),
            isUnexported
                ? "; add 'exports " + type.getPackageName() + ";' to the module " + module.getName()
                : ", because "
                    + type.getName()
                    + " is not public; make it public, or declare the member in a public interface");
    for (Field field : type.getFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        hidden.properties.add(field.getName());
      }
    }
    for (Method method : type.getMethods()) {
      String name = method.getName();
      if (!Modifier.isStatic(method.getModifiers()) && !openMethods.contains(name)) {
        hidden.methods.add(name);
        String property =
            method.getParameterCount() == 0
                ? BeanNames.ofGetter(name, method.getReturnType())
                : null;
        if (property != null) {
          hidden.properties.add(property);
        }
      }
    }
    hidden.properties.removeAll(openProperties);
    hidden.unreadable.addAll(hidden.properties);
    hidden.unreadable.addAll(isUnexported ? hidden.methods : Set.of());
    hidden.unreadable.removeAll(openProperties);
    return hidden;
  }

  public Set<String> properties() {
    return properties;
  }

  /** Whether the host's filter leaves out a property that is a part of the object's data. */
  public boolean hidesData() {
    return hidesData;
  }

  public void refuseUnexposed(Realm realm, String name) {
    if (unexposed.contains(name)) {
      throw realm.typeError(className + "." + name + MemberFilter.REFUSAL);
    }
  }

  public void refuseReading(Realm realm, String name) {
    if (unexposed.contains(name) && StackTrace.isRequiringProperty(realm.agent)) {
      refuseUnexposed(realm, name);
    }
    if (unreadable.contains(name)) {
      throw refusal(realm, name);
    }
  }

  public void refuseCalling(Realm realm, String name) {
    refuseUnexposed(realm, name);
    if (methods.contains(name)) {
      throw refusal(realm, name);
    }
  }

  private ThrownValue refusal(Realm realm, String name) {
    return realm.typeError(className + "." + name + " is not open to scripts" + advice);
  }
}
