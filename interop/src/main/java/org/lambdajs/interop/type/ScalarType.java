package org.lambdajs.interop.type;

/** The Java types that a script's primitives convert to. */
public enum ScalarType {
  INT,
  LONG,
  DOUBLE,
  SHORT,
  BYTE,
  FLOAT,
  BIG_DECIMAL,
  BIG_INTEGER,
  BOOLEAN,
  STRING,
  CHAR,
  ENUM,
  /** Takes only what is an instance of it anyway. */
  OTHER;

  static ScalarType of(Class<?> type) {
    return switch (type.getName()) {
      case "int", "java.lang.Integer" -> INT;
      case "long", "java.lang.Long" -> LONG;
      case "double", "java.lang.Double" -> DOUBLE;
      case "short", "java.lang.Short" -> SHORT;
      case "byte", "java.lang.Byte" -> BYTE;
      case "float", "java.lang.Float" -> FLOAT;
      case "boolean", "java.lang.Boolean" -> BOOLEAN;
      case "char", "java.lang.Character" -> CHAR;
      case "java.lang.String" -> STRING;
      case "java.math.BigDecimal" -> BIG_DECIMAL;
      case "java.math.BigInteger" -> BIG_INTEGER;
      default -> type.isEnum() ? ENUM : OTHER;
    };
  }

  /** Whether some numbers or strings of one sort fit it and others don't. */
  public boolean isChoosy() {
    return this == SHORT || this == BYTE || this == FLOAT || this == ENUM;
  }

  public boolean isWhole() {
    return this == INT || this == LONG || this == SHORT || this == BYTE || this == BIG_INTEGER;
  }
}
