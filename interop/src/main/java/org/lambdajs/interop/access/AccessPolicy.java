package org.lambdajs.interop.access;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.value.Descriptions;

/** One engine's answer to which members and classes a script may use. */
public final class AccessPolicy {
  private final Level level;
  private final ClassFilter allowedClasses;
  private final @Nullable ClassLoader loader;
  private final @Nullable MemberFilter members;

  public AccessPolicy(
      Level level,
      ClassFilter allowedClasses,
      @Nullable ClassLoader loader,
      @Nullable MemberFilter members) {
    this.members = members;
    this.level = level;
    this.allowedClasses = allowedClasses;
    this.loader = loader;
  }

  public @Nullable ClassLoader loader() {
    return loader;
  }

  /** Null if the host exposes every public member. */
  public @Nullable MemberFilter members() {
    return members;
  }

  public boolean allows(Level needed) {
    return needed.ordinal() <= level.ordinal();
  }

  public void require(Realm realm, Level needed, String what) {
    if (!allows(needed)) {
      throw refusal(realm, needed, what);
    }
  }

  public static ThrownValue refusal(Realm realm, Level needed, String what) {
    return realm.typeError(
        what
            + " is not open to scripts; it needs lambdajs.access="
            + needed.name().toLowerCase(Locale.ROOT));
  }

  /** The class of a binary or canonical name. It is not initialised before it is allowed. */
  public Class<?> open(Realm realm, String name) {
    if (name.length() > ClassSearch.MAX_NAME_LENGTH) {
      throw realm.typeError(
          "There is no Java class " + Descriptions.of(name) + "; the name is too long");
    }
    realm.agent.charge(name.length());
    requireListed(realm, name, allowedClasses.mayMatch(name));
    Class<?> type = load(realm, name);
    if (type == null) {
      throw realm.typeError(
          "There is no Java class "
              + name
              + advice(name, "check the class path, and the name that is given"));
    }
    requireClass(realm, type);
    return type;
  }

  /** Whether the name is one that {@link #open} would look for. */
  public boolean mayOpen(String name) {
    return name.length() <= ClassSearch.MAX_NAME_LENGTH
        && (level == Level.ALL || (level == Level.OBJECTS && allowedClasses.mayMatch(name)));
  }

  /** As {@link #open}, but null if it may not look or there is no such public class. */
  public @Nullable Class<?> find(Realm realm, String name) {
    Class<?> type = mayOpen(name) ? load(realm, name) : null;
    if (type == null || !JdkGuard.isAccessible(type)) {
      return null;
    }
    requireClass(realm, type);
    return type;
  }

  /** Throws unless a script may use the class's constructors and static members. */
  public void requireClass(Realm realm, Class<?> type) {
    requireListed(realm, type.getName(), allowedClasses.matches(type));
    if (!JdkGuard.isAccessible(type)) {
      throw realm.typeError(type.getName() + " is not a public class of an exported package");
    }
    require(realm, JdkGuard.levelOf(type), type.getName());
  }

  private void requireListed(Realm realm, String name, boolean isListed) {
    require(realm, Level.OBJECTS, name);
    if (level != Level.ALL && !isListed) {
      require(realm, JdkGuard.levelOfName(name), name);
      throw realm.typeError(
          name + " is not open to scripts" + advice(name, "add it to lambdajs.allowClasses"));
    }
  }

  /** Only the list is searched, so a script learns nothing of the classes that are closed. */
  private String advice(String name, String otherwise) {
    String meant = allowedClasses.nearest(name);
    return meant == null ? "; " + otherwise : "; did you mean " + meant + "? If not, " + otherwise;
  }

  private @Nullable Class<?> load(Realm realm, String name) {
    // A search of the class path takes longer than any poll.
    realm.agent.poll();
    return ClassSearch.find(name, loader);
  }

  /** The class of a binary or canonical name, whether or not it is open to scripts; or null. */
  public @Nullable Class<?> load(String name) {
    return ClassSearch.find(name, loader);
  }
}
