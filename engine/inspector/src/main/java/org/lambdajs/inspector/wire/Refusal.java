package org.lambdajs.inspector.wire;

import org.jspecify.annotations.Nullable;

/** Why a request gets an error for an answer. The codes are those of JSON-RPC. */
public final class Refusal extends RuntimeException {
  public static final int NOT_JSON = -32700;
  public static final int NOT_A_REQUEST = -32600;
  public static final int NO_SUCH_METHOD = -32601;
  public static final int BAD_PARAMETERS = -32602;
  public static final int INTERNAL = -32603;

  private static final int CANNOT_BE_DONE = -32000;
  private static final long serialVersionUID = 1;

  final int code;

  public Refusal(@Nullable String message) {
    this(CANNOT_BE_DONE, message);
  }

  public Refusal(int code, @Nullable String message) {
    super(message, null, false, false);
    this.code = code;
  }
}
