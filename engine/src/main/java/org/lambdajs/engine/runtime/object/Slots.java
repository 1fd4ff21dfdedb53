package org.lambdajs.engine.runtime.object;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Items;

/**
 * The ladder of storage classes, whose fields are an object's first properties. Each extends the
 * one before. It ends at depth 7, the deepest class that HotSpot can test for with one comparison.
 */
public final class Slots {
  private Slots() {}

  /** An object with 2 in-object slots. */
  public static class Of2 extends JsObject {
    public long word0;
    public long word1;
    public @Nullable Object ref0;
    public @Nullable Object ref1;

    public Of2(Shape shape, @Nullable JsObject prototype) {
      super(shape, prototype);
    }
  }

  /** An object with 4 in-object slots. */
  public static class Of4 extends Of2 {
    public long word2;
    public long word3;
    public @Nullable Object ref2;
    public @Nullable Object ref3;

    public Of4(Shape shape, @Nullable JsObject prototype) {
      super(shape, prototype);
    }
  }

  /** An object with 6 in-object slots. */
  public static class Of6 extends Of4 {
    public long word4;
    public long word5;
    public @Nullable Object ref4;
    public @Nullable Object ref5;

    public Of6(Shape shape, @Nullable JsObject prototype) {
      super(shape, prototype);
    }
  }

  /** An object with 8 in-object slots. */
  public static class Of8 extends Of6 {
    public long word6;
    public long word7;
    public @Nullable Object ref6;
    public @Nullable Object ref7;

    public Of8(Shape shape, @Nullable JsObject prototype) {
      super(shape, prototype);
    }
  }

  /** An object with 10 in-object slots. */
  public static class Of10 extends Of8 {
    public long word8;
    public long word9;
    public @Nullable Object ref8;
    public @Nullable Object ref9;

    public Of10(Shape shape, @Nullable JsObject prototype) {
      super(shape, prototype);
    }
  }

  /** An object with 16 in-object slots. */
  public static class Of16 extends Of10 {
    public long word10;
    public long word11;
    public long word12;
    public long word13;
    public long word14;
    public long word15;
    public @Nullable Object ref10;
    public @Nullable Object ref11;
    public @Nullable Object ref12;
    public @Nullable Object ref13;
    public @Nullable Object ref14;
    public @Nullable Object ref15;

    public Of16(Shape shape, @Nullable JsObject prototype) {
      super(shape, prototype);
    }
  }

  /** The class of a rung, as {@link ShapeTree#rung} gives it. */
  public static Class<? extends JsObject> classOf(int capacity) {
    return switch (capacity) {
      case 0 -> JsObject.class;
      case 2 -> Of2.class;
      case 4 -> Of4.class;
      case 6 -> Of6.class;
      case 8 -> Of8.class;
      case 10 -> Of10.class;
      default -> Of16.class;
    };
  }

  public static JsObject allocate(int capacity, Shape shape, @Nullable JsObject prototype) {
    return switch (capacity) {
      case 0 -> new JsObject(shape, prototype);
      case 2 -> new Of2(shape, prototype);
      case 4 -> new Of4(shape, prototype);
      case 6 -> new Of6(shape, prototype);
      case 8 -> new Of8(shape, prototype);
      case 10 -> new Of10(shape, prototype);
      default -> new Of16(shape, prototype);
    };
  }

  /** Copies the in-object slots that both have. */
  public static void copy(JsObject source, JsObject target) {
    if (source instanceof Of2 from && target instanceof Of2 to) {
      to.word0 = from.word0;
      to.ref0 = from.ref0;
      to.word1 = from.word1;
      to.ref1 = from.ref1;
    }
    if (source instanceof Of4 from && target instanceof Of4 to) {
      to.word2 = from.word2;
      to.ref2 = from.ref2;
      to.word3 = from.word3;
      to.ref3 = from.ref3;
    }
    if (source instanceof Of6 from && target instanceof Of6 to) {
      to.word4 = from.word4;
      to.ref4 = from.ref4;
      to.word5 = from.word5;
      to.ref5 = from.ref5;
    }
    if (source instanceof Of8 from && target instanceof Of8 to) {
      to.word6 = from.word6;
      to.ref6 = from.ref6;
      to.word7 = from.word7;
      to.ref7 = from.ref7;
    }
    if (source instanceof Of10 from && target instanceof Of10 to) {
      to.word8 = from.word8;
      to.ref8 = from.ref8;
      to.word9 = from.word9;
      to.ref9 = from.ref9;
    }
    if (source instanceof Of16 from && target instanceof Of16 to) {
      to.word10 = from.word10;
      to.ref10 = from.ref10;
      to.word11 = from.word11;
      to.ref11 = from.ref11;
      to.word12 = from.word12;
      to.ref12 = from.ref12;
      to.word13 = from.word13;
      to.ref13 = from.ref13;
      to.word14 = from.word14;
      to.ref14 = from.ref14;
      to.word15 = from.word15;
      to.ref15 = from.ref15;
    }
  }

  static @Nullable Object read(JsObject object, int slot) {
    return switch (slot) {
      case 0 -> Items.read(((Of2) object).word0, ((Of2) object).ref0);
      case 1 -> Items.read(((Of2) object).word1, ((Of2) object).ref1);
      case 2 -> Items.read(((Of4) object).word2, ((Of4) object).ref2);
      case 3 -> Items.read(((Of4) object).word3, ((Of4) object).ref3);
      case 4 -> Items.read(((Of6) object).word4, ((Of6) object).ref4);
      case 5 -> Items.read(((Of6) object).word5, ((Of6) object).ref5);
      case 6 -> Items.read(((Of8) object).word6, ((Of8) object).ref6);
      case 7 -> Items.read(((Of8) object).word7, ((Of8) object).ref7);
      case 8 -> Items.read(((Of10) object).word8, ((Of10) object).ref8);
      case 9 -> Items.read(((Of10) object).word9, ((Of10) object).ref9);
      case 10 -> Items.read(((Of16) object).word10, ((Of16) object).ref10);
      case 11 -> Items.read(((Of16) object).word11, ((Of16) object).ref11);
      case 12 -> Items.read(((Of16) object).word12, ((Of16) object).ref12);
      case 13 -> Items.read(((Of16) object).word13, ((Of16) object).ref13);
      case 14 -> Items.read(((Of16) object).word14, ((Of16) object).ref14);
      default -> Items.read(((Of16) object).word15, ((Of16) object).ref15);
    };
  }

  static void write(JsObject object, int slot, long word, @Nullable Object ref) {
    switch (slot) {
      case 0 -> {
        ((Of2) object).word0 = word;
        ((Of2) object).ref0 = ref;
      }
      case 1 -> {
        ((Of2) object).word1 = word;
        ((Of2) object).ref1 = ref;
      }
      case 2 -> {
        ((Of4) object).word2 = word;
        ((Of4) object).ref2 = ref;
      }
      case 3 -> {
        ((Of4) object).word3 = word;
        ((Of4) object).ref3 = ref;
      }
      case 4 -> {
        ((Of6) object).word4 = word;
        ((Of6) object).ref4 = ref;
      }
      case 5 -> {
        ((Of6) object).word5 = word;
        ((Of6) object).ref5 = ref;
      }
      case 6 -> {
        ((Of8) object).word6 = word;
        ((Of8) object).ref6 = ref;
      }
      case 7 -> {
        ((Of8) object).word7 = word;
        ((Of8) object).ref7 = ref;
      }
      case 8 -> {
        ((Of10) object).word8 = word;
        ((Of10) object).ref8 = ref;
      }
      case 9 -> {
        ((Of10) object).word9 = word;
        ((Of10) object).ref9 = ref;
      }
      case 10 -> {
        ((Of16) object).word10 = word;
        ((Of16) object).ref10 = ref;
      }
      case 11 -> {
        ((Of16) object).word11 = word;
        ((Of16) object).ref11 = ref;
      }
      case 12 -> {
        ((Of16) object).word12 = word;
        ((Of16) object).ref12 = ref;
      }
      case 13 -> {
        ((Of16) object).word13 = word;
        ((Of16) object).ref13 = ref;
      }
      case 14 -> {
        ((Of16) object).word14 = word;
        ((Of16) object).ref14 = ref;
      }
      default -> {
        ((Of16) object).word15 = word;
        ((Of16) object).ref15 = ref;
      }
    }
  }

  /** How many in-object slots the object has. */
  static int capacityOf(JsObject object) {
    int capacity = 0;
    while (capacity < ShapeTree.MAX_INLINE_SLOTS
        && classOf(ShapeTree.rung(capacity + 1)).isInstance(object)) {
      capacity = ShapeTree.rung(capacity + 1);
    }
    return capacity;
  }

  /** Whether an object's class is one of the storage classes, so that it has no internal slots. */
  public static boolean isAllThereIs(JsObject object) {
    return object.getClass() == JsObject.class || object.getClass().getNestHost() == Slots.class;
  }
}
