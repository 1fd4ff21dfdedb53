package org.lambdajs.engine.builtins.web;

import static org.lambdajs.engine.runtime.value.Conversions.toBoolean;
import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;

/** {@code TextDecoder}, for the encodings that the JVM has. */
@Builtins("TextDecoder")
final class TextDecoderConstructor {
  private TextDecoderConstructor() {}

  @Constructor(length = 0, prototype = Intrinsic.TEXT_DECODER_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object label, Object options) {
    JsObject prototype =
        WebFamily.prototypeFor(realm, newTarget, Intrinsic.TEXT_DECODER_PROTOTYPE, "TextDecoder");
    realm.agent.requireHeadroom();
    return new TextDecoderObject(
        prototype,
        label == UNDEFINED ? StandardCharsets.UTF_8 : charset(realm, toStr(realm, label)),
        toBoolean(WebFamily.option(realm, options, "fatal")),
        toBoolean(WebFamily.option(realm, options, "ignoreBOM")));
  }

  private static Charset charset(Realm realm, String label) {
    realm.agent.charge(label.length());
    try {
      Charset named = Charset.forName(label.trim());
      // The web reads these names differently from Java.
      return switch (named.name()) {
        case "UTF-16" -> StandardCharsets.UTF_16LE;
        case "US-ASCII", "ISO-8859-1" -> Charset.forName(TextDecoderObject.WESTERN);
        default -> named;
      };
    } catch (IllegalArgumentException unknown) {
      // The JDK has searched the class path for a provider.
      realm.agent.poll();
      throw realm.rangeError("The encoding " + Descriptions.of(label) + " is not supported");
    }
  }
}
