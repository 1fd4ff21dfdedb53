package org.lambdajs.engine.runtime.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.LazyMembers;
import org.lambdajs.engine.runtime.shape.Property;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;

/** The properties that a built-in object starts with. All realms share it. */
@Unscoped
public final class MemberTable {
  /** Stands for the names of every object that has just these members. */
  public final Shape layout = ShapeTree.builtinLayout();

  private final Member[] members;
  private final Map<Object, Integer> indexes;
  private final boolean hasEnumerable;

  public MemberTable(List<Member> members) {
    this.members = members.toArray(new Member[0]);
    this.indexes = new HashMap<>(this.members.length * 2);
    boolean enumerable = false;
    for (int i = 0; i < this.members.length; i++) {
      enumerable |= (this.members[i].attributes() & Attributes.ENUMERABLE) != 0;
      if (indexes.put(this.members[i].key(), i) != null) {
        throw new IllegalArgumentException("two members are named " + this.members[i].key());
      }
    }
    this.hasEnumerable = enumerable;
  }

  /** For an object whose members are declared in several classes. Keep the result in a constant. */
  public static MemberTable of(BuiltinGroup... groups) {
    List<Member> members = new ArrayList<>();
    for (BuiltinGroup group : groups) {
      members.addAll(Arrays.asList(group.members()));
    }
    return new MemberTable(members);
  }

  public int size() {
    return members.length;
  }

  public boolean hasEnumerable() {
    return hasEnumerable;
  }

  public Member member(int index) {
    return members[index];
  }

  public int indexOf(Object key) {
    Integer index = indexes.get(key);
    return index == null ? -1 : index;
  }

  /** An ordinary object with these members. */
  public JsObject create(Realm realm, @Nullable JsObject prototype) {
    Dictionary dictionary = new Dictionary(new LazyMembers(realm, this));
    dictionary.markAsMade();
    return new JsObject(dictionary, prototype);
  }

  /** Null unless the member is a plain function. */
  public @Nullable BuiltinMethod method(Object key) {
    int index = indexOf(key);
    return index >= 0 && members[index] instanceof Member.Generated member ? member.method() : null;
  }

  /** Gives the members to a new object of a special kind. A function loses its lazy properties. */
  public <T extends JsObject> T install(Realm realm, T object) {
    Dictionary dictionary = new Dictionary(new LazyMembers(realm, this));
    if (!object.shape.isLazy()) {
      for (Property property : object.shape.properties()) {
        dictionary.put(property.key, Storage.readSlot(object, property.slot), property.attributes);
      }
    }
    dictionary.markAsMade();
    object.shape = dictionary;
    return object;
  }
}
