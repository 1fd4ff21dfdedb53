package org.lambdajs.engine.syntax.typescript;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.value.NumberPrinter;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ast.BinaryOperator;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Statement;
import org.lambdajs.engine.syntax.ast.UnaryOperator;

/**
 * Turns the members of one enum into assignments. A number also gets the way back to its name. What
 * depends on anything outside the enum is decided when it runs, since that may be in another file.
 */
public final class EnumMembers {
  /** Longer strings and deeper expressions are left to run time, where the limits apply. */
  private static final int MAX_FOLDED_LENGTH = 1 << 10;

  private static final int MAX_FOLDED_DEPTH = 100;

  private final ObjectBody body;
  private final Map<String, @Nullable Object> known;
  private @Nullable String previous;
  private boolean previousIsString;

  public EnumMembers(ObjectBody body) {
    this.body = body;
    this.known = body.merged.members;
  }

  public void add(String name, int offset, @Nullable Expression initializer) {
    if (known.containsKey(name)) {
      throw new ParseException("The enum already has a member '" + name + "'", offset);
    }
    if (initializer == null && previousIsString) {
      throw new ParseException("An enum member that follows a string needs a value", offset);
    }
    Nodes here = Nodes.at(offset);
    Expression value = initializer != null ? initializer : successor(here);
    Object constant = fold(value, 0);
    if (constant != null) {
      value = constant instanceof Double number ? here.number(number) : here.string("" + constant);
    }
    Expression definition = here.assign(property(name, here), value);
    previousIsString = isString(value);
    if (previousIsString) {
      body.statements.add(Nodes.statement(definition));
    } else if (mayBeString(value)) {
      body.statements.add(Nodes.statement(definition));
      body.statements.add(reverseUnlessString(name, Nodes.at(definition.span().end())));
    } else {
      body.statements.add(reverse(definition, name, here));
    }
    known.put(name, constant);
    previous = name;
  }

  /** For a member of a {@code declare enum} that has no value, which only the object knows. */
  public void addUnknown(String name) {
    known.putIfAbsent(name, null);
  }

  private Expression successor(Nodes here) {
    return previous == null
        ? here.number(0)
        : here.binary(BinaryOperator.ADD, property(previous, here), here.number(1));
  }

  private Expression property(String name, Nodes here) {
    return here.index(here.name(body.parameter), here.string(name));
  }

  private Statement reverse(Expression value, String name, Nodes here) {
    return Nodes.statement(
        here.assign(here.index(here.name(body.parameter), value), here.string(name)));
  }

  private Statement reverseUnlessString(String name, Nodes here) {
    Expression type = new Expression.Unary(here.span(), UnaryOperator.TYPEOF, property(name, here));
    Expression test = here.binary(BinaryOperator.STRICT_NOT_EQUAL, type, here.string("string"));
    return new Statement.If(here.span(), test, reverse(property(name, here), name, here), null);
  }

  private static boolean isString(Expression value) {
    Expression rest = value;
    while (rest instanceof Expression.Binary sum && sum.operator() == BinaryOperator.ADD) {
      if (isString(sum.right())) {
        return true;
      }
      rest = sum.left();
    }
    return rest instanceof Expression.StringLiteral || rest instanceof Expression.Template;
  }

  /** TypeScript allows a string only in a constant, which these forms can be. */
  private static boolean mayBeString(Expression value) {
    return value instanceof Expression.Identifier
        || value instanceof Expression.Index
        || (value instanceof Expression.Binary sum && sum.operator() == BinaryOperator.ADD)
        || (value instanceof Expression.Member member && !isString(member.object()));
  }

  /** A {@code Double}, a {@code String}, or null for what is not known yet. */
  private @Nullable Object fold(Expression value, int depth) {
    if (depth > MAX_FOLDED_DEPTH) {
      return null;
    }
    if (value instanceof Expression.NumberLiteral number) {
      return number.value();
    }
    if (value instanceof Expression.StringLiteral string) {
      return string.value();
    }
    if (value instanceof Expression.Template template) {
      return foldTemplate(template, depth);
    }
    if (value instanceof Expression.Unary unary) {
      return fold(unary.operand(), depth + 1) instanceof Double operand
          ? apply(unary.operator(), operand)
          : null;
    }
    if (value instanceof Expression.Binary binary) {
      Object left = fold(binary.left(), depth + 1);
      Object right = fold(binary.right(), depth + 1);
      if (left instanceof Double a && right instanceof Double b) {
        return apply(binary.operator(), a, b);
      }
      return binary.operator() == BinaryOperator.ADD ? join(left, right) : null;
    }
    return known.get(memberNamedBy(value));
  }

  private @Nullable String memberNamedBy(Expression value) {
    if (value instanceof Expression.Member member && isThisEnum(member.object())) {
      return member.name();
    }
    if (value instanceof Expression.Index index && isThisEnum(index.object())) {
      return index.key() instanceof Expression.StringLiteral key ? key.value() : null;
    }
    return value instanceof Expression.Identifier identifier ? identifier.name() : null;
  }

  private boolean isThisEnum(Expression object) {
    return object instanceof Expression.Identifier identifier
        && (identifier.name().equals(body.parameter) || identifier.name().equals(body.name.name()));
  }

  private @Nullable String foldTemplate(Expression.Template template, int depth) {
    String text = template.cooked().get(0);
    for (int i = 0; i < template.substitutions().size(); i++) {
      text = join(text, fold(template.substitutions().get(i), depth + 1));
      text = join(text, template.cooked().get(i + 1));
    }
    return text;
  }

  private static @Nullable String join(@Nullable Object left, @Nullable Object right) {
    if (left == null || right == null) {
      return null;
    }
    String first = textOf(left);
    String second = textOf(right);
    return first.length() + second.length() > MAX_FOLDED_LENGTH ? null : first + second;
  }

  private static String textOf(Object constant) {
    return constant instanceof Double number ? NumberPrinter.print(number) : (String) constant;
  }

  private static @Nullable Double apply(UnaryOperator operator, double operand) {
    return switch (operator) {
      case PLUS -> operand;
      case MINUS -> -operand;
      case BIT_NOT -> (double) ~Numbers.toInt32(operand);
      default -> null;
    };
  }

  private static @Nullable Double apply(BinaryOperator operator, double left, double right) {
    int a = Numbers.toInt32(left);
    int b = Numbers.toInt32(right);
    return switch (operator) {
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
      case DIVIDE -> left / right;
      case REMAINDER -> left % right;
      case EXPONENT -> Math.pow(left, right);
      case BIT_AND -> (double) (a & b);
      case BIT_OR -> (double) (a | b);
      case BIT_XOR -> (double) (a ^ b);
      case SHIFT_LEFT -> (double) (a << b);
      case SHIFT_RIGHT -> (double) (a >> b);
      case SHIFT_RIGHT_UNSIGNED -> (double) Integer.toUnsignedLong(a >>> b);
      default -> null;
    };
  }
}
