package org.lambdajs.engine.builtins.binary;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.List;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;

/** The options of the base64 methods, each of which is read when it is asked for. */
final class CodecOptions {
  private final Realm realm;
  private final JsObject options;

  CodecOptions(Realm realm, Object argument) {
    if (argument != UNDEFINED && !(argument instanceof JsObject)) {
      throw realm.typeError("The options must be an object, not " + Descriptions.of(argument));
    }
    this.realm = realm;
    this.options = argument instanceof JsObject object ? object : new JsObject(null);
  }

  /** These methods convert nothing to a string. */
  static String requireString(Realm realm, Object value) {
    if (!Strings.isString(value)) {
      throw realm.typeError(Descriptions.of(value) + " is not a string");
    }
    return value.toString();
  }

  boolean isUrlSafe() {
    return choice("alphabet", "base64", "base64url") == 1;
  }

  ByteDecoder.LastChunk lastChunk() {
    return switch (choice("lastChunkHandling", "loose", "strict", "stop-before-partial")) {
      case 0 -> ByteDecoder.LastChunk.LOOSE;
      case 1 -> ByteDecoder.LastChunk.STRICT;
      default -> ByteDecoder.LastChunk.STOP_BEFORE_PARTIAL;
    };
  }

  boolean omitsPadding() {
    return Conversions.toBoolean(options.get(realm, "omitPadding"));
  }

  /** Which of the values the option has; the first is the default. */
  private int choice(String name, String... values) {
    Object option = options.get(realm, name);
    int index = option == UNDEFINED ? 0 : List.of(values).indexOf(requireString(realm, option));
    if (index < 0) {
      throw realm.typeError("The option " + name + " must be one of: " + String.join(", ", values));
    }
    return index;
  }
}
