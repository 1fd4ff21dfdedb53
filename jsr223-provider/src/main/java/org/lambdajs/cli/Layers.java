package org.lambdajs.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.console.Inspector;
import org.lambdajs.engine.bytecode.Disassembler;
import org.lambdajs.engine.runtime.object.Accessor;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Slots;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.Property;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.NumberPrinter;
import org.lambdajs.engine.syntax.AstPrinter;
import org.lambdajs.engine.syntax.ParseOptions;
import org.lambdajs.engine.syntax.Parser;
import org.lambdajs.interop.Handle;
import org.lambdajs.interop.ScriptValue;
import org.lambdajs.jsr223.ParsedText;

/** Shows what a script or its value is inside the engine. */
final class Layers {
  private Layers() {}

  static String ast(String text, String fileName) {
    ParseOptions options = ParseOptions.DEFAULT;
    Parser parser = new Parser(Parser.isTypeScript(fileName) ? options.withTypeScript() : options);
    boolean isModule = ParsedText.of(text, fileName).module() != null;
    return AstPrinter.print(isModule ? parser.parseModule(text) : parser.parseScript(text));
  }

  static String bytecode(String text, String fileName) {
    return Disassembler.print(ParsedText.of(text, fileName).function());
  }

  static String shape(@Nullable Object value) {
    if (!(value instanceof ScriptValue view)) {
      return "The value is not a script's object, so it has no shape.\n";
    }
    return view.handle().bridge().enter(() -> shapeOf(view.handle().object()));
  }

  private static String shapeOf(JsObject object) {
    Shape shape = Storage.realShape(object);
    StringBuilder text = new StringBuilder();
    String storage = object.getClass().getName();
    text.append("storage: ")
        .append(storage.substring(storage.lastIndexOf('.') + 1).replace('$', '.'));
    text.append(", with ").append(capacityOf(object)).append(" in-object slots and ");
    text.append(object.overflowRefs.length).append(" in the overflow store\n");
    if (object instanceof JsArray array) {
      text.append("elements: ").append(array.length()).append(" in ");
      text.append(array.isDense() ? array.store.getClass().getSimpleName() : "a sparse store");
      text.append('\n');
    }
    if (shape instanceof Dictionary dictionary) {
      List<Object> keys = new ArrayList<>();
      dictionary.addKeysTo(keys);
      return text.append("shape: a dictionary of ")
          .append(keys.size())
          .append(" names\n")
          .toString();
    }
    text.append("shape: ").append(shape.size()).append(" properties");
    text.append(shape.tree().isTracking() ? ", slack still being tracked\n" : "\n");
    for (Property property : shape.properties()) {
      int overflow = property.slot - ShapeTree.MAX_INLINE_SLOTS;
      text.append(overflow < 0 ? "  slot " + property.slot : "  overflow " + overflow).append(": ");
      text.append(property.key).append(" = ");
      Object stored = Storage.readSlot(object, property.slot);
      text.append(stored instanceof Accessor ? "an accessor" : Descriptions.of(stored));
      text.append(attributes(property.attributes)).append('\n');
    }
    return text.toString();
  }

  /**
   * The object's own room, which for a constructor's first instances exceeds what their shape
   * needs.
   */
  private static int capacityOf(JsObject object) {
    for (Class<?> rung = object.getClass(); rung != null; rung = rung.getSuperclass()) {
      if (rung.getEnclosingClass() == Slots.class) {
        return Integer.parseInt(rung.getSimpleName().substring("Of".length()));
      }
    }
    return 0;
  }

  private static String attributes(int bits) {
    StringJoiner text = new StringJoiner(", ", " (", ")").setEmptyValue("");
    if ((bits & (Attributes.WRITABLE | Attributes.ACCESSOR)) == 0) {
      text.add("read-only");
    }
    if ((bits & Attributes.ENUMERABLE) == 0) {
      text.add("hidden");
    }
    if ((bits & Attributes.CONFIGURABLE) == 0) {
      text.add("permanent");
    }
    return text.toString();
  }

  /** As {@code console.log} would show it. */
  static String inspect(Object value) {
    if (value instanceof ScriptValue view) {
      Handle handle = view.handle();
      return handle.bridge().enter(() -> Inspector.inspect(handle.bridge().realm, handle.object()));
    }
    if (value instanceof Double number) {
      return number.equals(-0.0) ? "-0" : NumberPrinter.print(number);
    }
    return value instanceof BigInteger ? value + "n" : value.toString();
  }
}
