package org.lambdajs.engine.builtins.binary;

import java.util.ArrayList;
import java.util.List;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.ElementType;
import org.lambdajs.engine.runtime.builtin.Member;
import org.lambdajs.engine.runtime.builtin.MemberTable;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;

/** Creates the intrinsics of this package. */
public final class BinaryFamily {
  private static final MemberTable TYPED_ARRAY_MEMBERS =
      MemberTable.of(
          TypedArrayPrototypeTable.INSTANCE,
          TypedArrayQueriesTable.INSTANCE,
          TypedArrayEditsTable.INSTANCE);

  private BinaryFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    JsObject parent = realm.objectPrototype();
    return switch (id) {
      case ARRAY_BUFFER -> ArrayBufferConstructorTable.INSTANCE.constructor(realm);
      case ARRAY_BUFFER_PROTOTYPE ->
          ArrayBufferPrototypeTable.INSTANCE.table().create(realm, parent);
      case SHARED_ARRAY_BUFFER -> SharedArrayBufferConstructorTable.INSTANCE.constructor(realm);
      case SHARED_ARRAY_BUFFER_PROTOTYPE ->
          SharedArrayBufferPrototypeTable.INSTANCE.table().create(realm, parent);
      case DATA_VIEW -> DataViewConstructorTable.INSTANCE.constructor(realm);
      case DATA_VIEW_PROTOTYPE -> DataViewPrototypeTable.INSTANCE.table().create(realm, parent);
      case TYPED_ARRAY -> TypedArrayStaticsTable.INSTANCE.constructor(realm);
      case TYPED_ARRAY_PROTOTYPE -> TYPED_ARRAY_MEMBERS.create(realm, parent);
      case ATOMICS -> AtomicsObjectTable.INSTANCE.table().create(realm, parent);
      default -> createConcrete(realm, id);
    };
  }

  private static JsObject createConcrete(Realm realm, Intrinsic id) {
    for (ElementType type : ElementType.values()) {
      if (id == type.constructor) {
        return constructor(realm, type);
      }
      if (id == type.prototype) {
        return prototype(realm, type);
      }
    }
    throw new IllegalArgumentException(id.name());
  }

  private static JsObject constructor(Realm realm, ElementType type) {
    List<Member> members = new ArrayList<>();
    members.add(Member.constant("length", Attributes.CONFIGURABLE, TypedArrayConstructor.LENGTH));
    members.add(Member.constant("name", Attributes.CONFIGURABLE, type.arrayName));
    members.add(Member.constant("prototype", Attributes.NONE, type.prototype));
    members.add(Member.constant("BYTES_PER_ELEMENT", Attributes.NONE, type.size));
    if (type == ElementType.UINT8) {
      addAll(members, Uint8ArrayStaticsTable.INSTANCE.table());
    }
    return new MemberTable(members).install(realm, new TypedArrayConstructor(realm, type));
  }

  private static JsObject prototype(Realm realm, ElementType type) {
    List<Member> members = new ArrayList<>();
    members.add(Member.constant("constructor", Attributes.HIDDEN, type.constructor));
    members.add(Member.constant("BYTES_PER_ELEMENT", Attributes.NONE, type.size));
    if (type == ElementType.UINT8) {
      addAll(members, Uint8ArrayPrototypeTable.INSTANCE.table());
    }
    return new MemberTable(members).create(realm, realm.intrinsic(Intrinsic.TYPED_ARRAY_PROTOTYPE));
  }

  private static void addAll(List<Member> members, MemberTable table) {
    for (int i = 0; i < table.size(); i++) {
      members.add(table.member(i));
    }
  }
}
