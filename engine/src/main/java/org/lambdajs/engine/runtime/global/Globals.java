package org.lambdajs.engine.runtime.global;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Dialect;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Cell;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.LazyMembers;
import org.lambdajs.engine.runtime.value.Comparisons;

/** A realm's top-level declarations, and their exchange with the host. */
public final class Globals {
  final Agent agent;

  private final Realm realm;
  private final Map<String, GlobalName> names = new HashMap<>();
  private @Nullable Dictionary properties;
  private @Nullable GlobalObject object;
  private @Nullable HostScope host;
  private boolean allowsRedeclaration;
  private boolean hasPrivateState;

  /** The script's variables that the current outermost call has used. */
  private final List<GlobalName> used = new ArrayList<>();

  public Globals(Realm realm) {
    this.realm = realm;
    this.agent = realm.agent;
  }

  public void setHost(@Nullable HostScope host) {
    this.host = host;
  }

  /** Lets a later script declare a {@code let}, {@code const} or {@code class} again. */
  public void allowRedeclaration() {
    allowsRedeclaration = true;
  }

  /** Whether a script did anything to the globals but create variables, which the host has too. */
  public boolean hasPrivateState() {
    return hasPrivateState
        || (properties != null && !(properties.isPristine() && properties.isExtensible()));
  }

  void notePrivateState() {
    hasPrivateState = true;
  }

  public JsObject object() {
    if (object == null) {
      object = new GlobalObject(this, properties(), realm.objectPrototype());
    }
    return object;
  }

  private Dictionary properties() {
    if (properties == null) {
      properties = new Dictionary(new LazyMembers(realm, agent.services.globalMembers()));
    }
    return properties;
  }

  public GlobalName name(String name) {
    GlobalName known = names.get(name);
    if (known == null) {
      known = new GlobalName(this, name);
      names.put(name, known);
    }
    return known;
  }

  /** Throws unless a script may declare the name with {@code let}, {@code const} or a class. */
  public void checkLexical(String name) {
    GlobalName known = name(name);
    Cell property = properties().cell(name);
    boolean fixed = property != null && (property.attributes & Attributes.CONFIGURABLE) == 0;
    if (allowsRedeclaration ? fixed && !known.scriptOwned : fixed || known.lexical != null) {
      throw alreadyDeclared(name);
    }
  }

  /** Throws unless a script may declare the name with {@code var} or as a function. */
  public void checkVariable(String name, boolean isFunction) {
    if (hasLexical(name) && !allowsRedeclaration) {
      throw alreadyDeclared(name);
    }
    if (!canDeclare(name, isFunction)) {
      throw realm.typeError(
          "Cannot declare the global " + (isFunction ? "function " : "variable ") + name);
    }
  }

  /** #sec-candeclareglobalvar and #sec-candeclareglobalfunction */
  public boolean canDeclare(String name, boolean isFunction) {
    Cell property = properties().cell(name);
    if (property == null) {
      return properties().isExtensible();
    }
    int open = Attributes.WRITABLE | Attributes.ENUMERABLE;
    return !isFunction
        || (property.attributes & Attributes.CONFIGURABLE) != 0
        || (property.attributes & open) == open;
  }

  public boolean hasLexical(String name) {
    return name(name).lexical != null;
  }

  private ThrownValue alreadyDeclared(String name) {
    return realm.syntaxError("Identifier '" + name + "' has already been declared");
  }

  /** Creates the variable empty, until {@link #initializeLexical}. */
  public void declareLexical(String name, boolean isConstant) {
    GlobalName known = name(name);
    Cell old = known.lexical;
    int attributes = isConstant ? Attributes.NONE : Attributes.WRITABLE;
    if (old != null && old.attributes == attributes) {
      // Keeping the cell keeps the code of a script that runs again and again.
      old.clear();
    } else {
      known.lexical = new Cell(name, attributes, null);
    }
    hasPrivateState = true;
    relink(known);
  }

  public void initializeLexical(String name, Object value) {
    requireNonNull(name(name).lexical).set(value);
  }

  /** #sec-createglobalvarbinding; only eval's variables are deletable. */
  public void declareVariable(String name, boolean deletable) {
    GlobalName known = name(name);
    known.lexical = null;
    if (known.scriptOwned && known.epoch != agent.epoch) {
      // The host may have removed it since.
      synchronize(known);
    }
    if (!properties().has(name)) {
      properties().put(name, UNDEFINED, variableAttributes(deletable));
    } else if (known.scriptOwned || !isWritable(dataCell(name))) {
      relink(known);
      return;
    }
    adopt(known);
    synchronize(known);
  }

  private static boolean isWritable(@Nullable Cell property) {
    return property != null && (property.attributes & Attributes.WRITABLE) != 0;
  }

  /** #sec-createglobalfunctionbinding */
  public void declareFunction(String name, Object function, boolean deletable) {
    GlobalName known = name(name);
    known.lexical = null;
    Cell property = properties().cell(name);
    boolean fixed = property != null && (property.attributes & Attributes.CONFIGURABLE) == 0;
    int attributes =
        property != null && fixed ? property.attributes : variableAttributes(deletable);
    properties().put(name, function, attributes);
    noteAssigned(known);
  }

  private static int variableAttributes(boolean deletable) {
    return deletable ? Attributes.ALL : Attributes.WRITABLE | Attributes.ENUMERABLE;
  }

  /** {@code delete name} in sloppy code. */
  public boolean delete(String name) {
    return !hasLexical(name) && object().delete(realm, name);
  }

  /** Whether reading the name would find it. */
  public boolean has(String name) {
    return name(name).cell() != null || object().hasProperty(realm, name);
  }

  /** Gives the host the variables that changed. The host calls it as its outermost call ends. */
  public void publish() {
    Termination stopped = null;
    while (!used.isEmpty()) {
      try {
        publishUsed();
      } catch (Termination stop) {
        // A string that is too long to lay out must not hold back the other variables.
        stopped = stop;
      }
    }
    if (stopped != null) {
      throw stopped;
    }
  }

  private void publishUsed() {
    while (!used.isEmpty()) {
      GlobalName known = used.remove(used.size() - 1);
      Cell property = known.scriptOwned ? dataCell(known.name) : null;
      Object value = property == null ? null : property.get();
      if (host != null
          && value != null
          && (known.exchanged == null || !isSame(value, known.exchanged))) {
        known.exchanged = value;
        host.publish(known.name, value);
      }
    }
  }

  private static boolean isSame(Object a, Object b) {
    return a == b || (a instanceof Number && Comparisons.sameValue(a, b));
  }

  /** Checks a name against the host, at its first use in an outermost call. */
  void synchronize(GlobalName known) {
    if (host != null && known.scriptOwned) {
      refresh(host, known);
    } else if (host != null && known.lexical == null && properties().has(known.name)) {
      known.hidden = host.lookup(known.name) != null;
    }
    known.epoch = agent.epoch;
    relink(known);
  }

  private void refresh(HostScope scope, GlobalName known) {
    Cell property = dataCell(known.name);
    if (property == null) {
      return;
    }
    Object fresh = isWritable(property) ? scope.refresh(known.name) : null;
    if (fresh == HostScope.REMOVED) {
      properties().remove(known.name);
      known.scriptOwned = false;
      return;
    }
    if (fresh != null) {
      property.set(fresh);
    }
    known.exchanged = property.get();
    used.add(known);
  }

  private void relink(GlobalName known) {
    if (known.lexical != null) {
      known.linkTo(known.lexical);
    } else {
      known.linkTo(known.hidden ? null : dataCell(known.name));
    }
  }

  private @Nullable Cell dataCell(String name) {
    Cell property = properties().cell(name);
    return property == null || (property.attributes & Attributes.ACCESSOR) != 0 ? null : property;
  }

  private void adopt(GlobalName known) {
    known.scriptOwned = true;
    known.hidden = false;
  }

  /** The script's value wins over whatever the host has. */
  private void noteAssigned(GlobalName known) {
    if (host != null
        && !(known.scriptOwned && known.epoch == agent.epoch && known.knownCell() != null)) {
      used.add(known);
    }
    adopt(known);
    known.exchanged = null;
    known.epoch = agent.epoch;
    relink(known);
  }

  void noteDefined(String name) {
    GlobalName known = name(name);
    if (known.scriptOwned || known.hidden || agent.services.globalMembers().indexOf(name) < 0) {
      noteAssigned(known);
    } else {
      relink(known);
    }
  }

  void noteDeleted(String name) {
    GlobalName known = name(name);
    known.scriptOwned = false;
    known.hidden = false;
    relink(known);
    if (host != null) {
      host.remove(name);
    }
  }

  /** The host's value for a name, unless the global object's own property counts. */
  @Nullable Object hostValue(String name) {
    if (host == null) {
      return null;
    }
    if (properties().has(name)) {
      GlobalName known = name(name);
      known.cell();
      if (!known.hidden) {
        return null;
      }
    }
    return host.lookup(name);
  }

  /** Reads a name that has no cell, or an empty one. */
  Object lookUp(GlobalName known, boolean underTypeof) {
    if (known.lexical != null) {
      throw realm.uninitialized(known.name);
    }
    Object hosted = hostValue(known.name);
    if (hosted != null) {
      return hosted;
    }
    if (object().hasProperty(realm, known.name)) {
      return object().get(realm, known.name);
    }
    Dialect dialect = agent.host.dialect();
    Object supplied = dialect == null ? null : dialect.missingGlobal(known.name, underTypeof);
    if (supplied != null) {
      return supplied;
    }
    if (underTypeof) {
      return UNDEFINED;
    }
    throw notDefined(known);
  }

  /** Assigns a name that has no writable, initialised cell. */
  void assign(GlobalName known, Object value, boolean strict) {
    if (known.lexical != null) {
      throw known.lexical.get() == null
          ? realm.uninitialized(known.name)
          : realm.typeError("Assignment to constant variable '" + known.name + "'");
    }
    if (strict && !object().hasProperty(realm, known.name)) {
      throw notDefined(known);
    }
    Properties.set(realm, object(), known.name, value, strict);
  }

  private ThrownValue notDefined(GlobalName known) {
    return realm.referenceError(known.name + " is not defined");
  }
}
