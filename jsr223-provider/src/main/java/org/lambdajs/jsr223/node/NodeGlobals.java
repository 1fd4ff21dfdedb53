package org.lambdajs.jsr223.node;

import org.jspecify.annotations.Nullable;

/** The globals that Node has beyond the engine's own. */
public final class NodeGlobals {
  private NodeGlobals() {}

  public static boolean isGlobalObject(String name) {
    return name.equals("global") || name.equals("self");
  }

  /** The file of the library that exports the global under its name; null for any other name. */
  public static @Nullable String fileOf(String name) {
    return switch (name) {
      case "process" -> "internal/process";
      case "Buffer" -> "buffer";
      case "Blob", "File" -> "internal/blob";
      case "setTimeout",
          "setInterval",
          "setImmediate",
          "clearTimeout",
          "clearInterval",
          "clearImmediate" ->
          "timers";
      case "Event", "CustomEvent", "EventTarget" -> "internal/event_target";
      case "AbortController", "AbortSignal" -> "internal/abort";
      case "MessageChannel", "MessageEvent", "MessagePort" -> "internal/messaging";
      case "crypto", "Crypto", "CryptoKey", "SubtleCrypto" -> "internal/crypto/web";
      case "ReadableStream",
          "ReadableStreamDefaultReader",
          "ReadableStreamDefaultController",
          "ReadableStreamBYOBReader",
          "ReadableStreamBYOBRequest",
          "ReadableByteStreamController",
          "WritableStream",
          "WritableStreamDefaultWriter",
          "WritableStreamDefaultController",
          "TransformStream",
          "TransformStreamDefaultController",
          "ByteLengthQueuingStrategy",
          "CountQueuingStrategy",
          "TextEncoderStream",
          "TextDecoderStream",
          "CompressionStream",
          "DecompressionStream" ->
          "stream/web";
      default -> null;
    };
  }
}
