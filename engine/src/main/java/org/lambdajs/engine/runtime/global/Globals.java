package org.lambdajs.engine.runtime.global;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Dialect;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.builtin.BuiltinFunction;
import org.lambdajs.engine.runtime.builtin.BuiltinMethod;
import org.lambdajs.engine.runtime.builtin.MemberTable;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Cell;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.LazyMembers;
import org.lambdajs.engine.runtime.shape.SmallMap;

/** A realm's top-level declarations, and their exchange with the host. */
public final class Globals implements Copyable {
  private static final GlobalName[] NO_NAMES = {};

  final Agent agent;

  final Realm realm;
  private final SmallMap<GlobalName> names = new SmallMap<>();
  private @Nullable UnboundNames unbound;
  private @Nullable Dictionary properties;
  private @Nullable GlobalObject object;
  private @Nullable HostScope host;
  boolean allowsRedeclaration;
  private boolean hasPrivateState;

  /** The script's variables that the current outermost call has used, up to {@link #usedCount}. */
  private GlobalName[] used = NO_NAMES;

  private int usedCount;

  // The variables of the latest script, which is often the next one too.
  private List<String> listedNames = List.of();
  private GlobalName[] listed = NO_NAMES;

  public Globals(Realm realm) {
    this.realm = realm;
    this.agent = realm.agent;
  }

  /** Comes before any script runs. */
  public void setHost(HostScope host) {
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

  Dictionary properties() {
    if (properties == null) {
      properties = new Dictionary(new LazyMembers(realm, agent.services.globalMembers()));
    }
    return properties;
  }

  /** The value that a built-in global starts with, whatever has replaced or hidden it since. */
  public Object builtin(String name) {
    MemberTable table = agent.services.globalMembers();
    Cell property = dataCell(name);
    // A function is made anew each time, so only the property has the one that scripts see.
    BuiltinMethod method = table.method(name);
    if (method != null
        && property != null
        && property.get() instanceof BuiltinFunction function
        && method.equals(function.method())) {
      return function;
    }
    return table.member(table.indexOf(name)).create(realm);
  }

  public GlobalName name(String name) {
    GlobalName known = names.get(name);
    if (known == null) {
      known = unbound == null ? null : unbound.take(name);
      if (known == null) {
        agent.noteAllocation(2 * Footprint.BUILT_IN);
        known =
            new GlobalName(
                this, name, host == null ? null : host.variable(name), properties().has(name));
      }
      if (names.size() >= Tuning.MAX_UNBOUND_GLOBALS) {
        if (unbound == null) {
          unbound = new UnboundNames();
        }
        unbound.relieve(names);
      }
      names.put(name, known);
    }
    return known;
  }

  /** For a list that never changes. Callers must not change the array. */
  public GlobalName[] names(List<String> declared) {
    if (declared != listedNames) {
      GlobalName[] found = new GlobalName[declared.size()];
      for (int i = 0; i < found.length; i++) {
        found[i] = name(declared.get(i));
      }
      listed = found;
      listedNames = declared;
    }
    return listed;
  }

  /** What scripts declared with {@code let}, {@code const} or {@code class}. */
  public List<String> lexicalNames() {
    return knownNames().stream().filter(GlobalName::isLexical).map(known -> known.name).toList();
  }

  public boolean hasLexical(String name) {
    return name(name).lexical != null;
  }

  public void initializeLexical(String name, Object value) {
    requireNonNull(name(name).lexical).set(value);
  }

  static boolean isWritable(@Nullable Cell property) {
    return property != null && (property.attributes & Attributes.WRITABLE) != 0;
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
    while (usedCount > 0) {
      GlobalName known = used[--usedCount];
      known.isUsed = false;
      Cell property = known.scriptOwned ? variableCell(known) : null;
      if (property != null && known.exchange(property)) {
        try {
          requireNonNull(known.hosted).publish(requireNonNull(property.get()));
        } catch (Termination stop) {
          // A string that is too long to lay out must not hold back the other variables.
          stopped = stop;
        }
      }
    }
    if (stopped != null) {
      throw stopped;
    }
  }

  private void noteUsed(GlobalName known) {
    if (!known.isUsed && known.hosted != null) {
      known.isUsed = true;
      if (usedCount == used.length) {
        used = Arrays.copyOf(used, Tuning.grownCapacity(usedCount + 1));
      }
      if (used[usedCount] != known) {
        used[usedCount] = known;
      }
      usedCount++;
    }
  }

  /** Checks a name against the host, at its first use in an outermost call. */
  void synchronize(GlobalName known) {
    HostVariable hosted = known.hosted;
    if (known.scriptOwned) {
      if (hosted != null) {
        refresh(hosted, known);
      }
    } else if (known.isProperty) {
      boolean hidden = hosted != null && hosted.lookup() != null;
      if (hidden != known.hidden || known.epoch < 0) {
        known.hidden = hidden;
        relink(known);
      }
    }
    known.epoch = agent.epoch;
  }

  private void refresh(HostVariable hosted, GlobalName known) {
    Cell property = variableCell(known);
    if (property == null) {
      return;
    }
    Object fresh = isWritable(property) ? hosted.refresh() : null;
    if (fresh == HostVariable.REMOVED) {
      properties().remove(known.name);
      known.scriptOwned = false;
      known.forgetExchange();
      relink(known);
      return;
    }
    if (fresh != null) {
      property.set(fresh);
    }
    known.exchange(property);
    noteUsed(known);
  }

  private @Nullable Cell variableCell(GlobalName known) {
    return known.lexical == null ? known.knownCell() : dataCell(known.name);
  }

  /** Keeps a name that now means something, even if no code links to it. */
  void hold(GlobalName known) {
    if (unbound != null && unbound.take(known.name) != null) {
      names.put(known.name, known);
    }
  }

  /** Follows every change to the name's property or declaration. */
  void relink(GlobalName known) {
    hold(known);

    known.isProperty = properties().has(known.name);
    if (known.lexical != null) {
      known.linkTo(known.lexical);
    } else {
      known.linkTo(known.hidden ? null : dataCell(known.name));
    }
  }

  @Nullable Cell dataCell(String name) {
    Cell property = properties().cell(name);
    return property == null || (property.attributes & Attributes.ACCESSOR) != 0 ? null : property;
  }

  void adopt(GlobalName known) {
    known.scriptOwned = true;
    known.hidden = false;
  }

  /** The script's value wins over whatever the host has. */
  void noteAssigned(GlobalName known) {
    noteUsed(known);
    adopt(known);
    known.forgetExchange();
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
    known.forgetExchange();
    relink(known);
    if (known.hosted != null) {
      known.hosted.remove();
    }
  }

  /** The host's value for a name, unless the global object's own property counts. */
  @Nullable Object hostValue(String name) {
    if (host == null) {
      return null;
    }
    if (!properties().has(name)) {
      // Scripts can ask the global object for any number of names, which must not pile up.
      return host.variable(name).lookup();
    }
    GlobalName known = name(name);
    known.cell();
    return known.hostValue();
  }

  /** Reads a name that has an empty cell, or neither a cell nor a value of the host. */
  Object lookUp(GlobalName known, boolean underTypeof) {
    if (known.lexical != null) {
      throw realm.uninitialized(known.name);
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

  /** Checks the scripts' variables against the host, and gives their names. */
  public List<String> synchronizeVariables() {
    List<String> variables = new ArrayList<>();
    for (GlobalName known : knownNames()) {
      if (known.scriptOwned) {
        known.cell();
      }
      // The host may have removed it.
      if (known.scriptOwned) {
        variables.add(known.name);
      }
    }
    return variables;
  }

  public @Nullable HostVariable hostVariable(String name) {
    return name(name).hosted;
  }

  private List<GlobalName> knownNames() {
    List<Object> keys = new ArrayList<>();
    names.addKeysTo(keys);
    List<GlobalName> known = new ArrayList<>();
    for (Object key : keys) {
      known.add(name((String) key));
    }
    return known;
  }

  private record Declared(String name, boolean scriptOwned, Ref<Cell> lexical) {}

  @Override
  public Recipe recipe(Capture capture) {
    List<Declared> declarations = new ArrayList<>();
    for (GlobalName known : knownNames()) {
      if (known.scriptOwned || known.lexical != null) {
        declarations.add(new Declared(known.name, known.scriptOwned, capture.ref(known.lexical)));
      }
    }
    Ref<JsObject> global = capture.ref(object());
    return Recipe.of(
        copy -> copy.realm.globals,
        (globals, copy) -> {
          globals.properties = (Dictionary) global.in(copy).shape;
          globals.hasPrivateState = true;
          for (Declared declared : declarations) {
            GlobalName known = globals.name(declared.name);
            known.scriptOwned = declared.scriptOwned;
            known.lexical = declared.lexical.orNull(copy);
            globals.relink(known);
          }
        });
  }
}
