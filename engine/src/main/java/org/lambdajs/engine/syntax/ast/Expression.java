package org.lambdajs.engine.syntax.ast;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An expression. Parentheses leave no node; where they change the meaning, the shape of the tree
 * says so.
 */
public sealed interface Expression extends ForHead {
  /** A reference to a variable, or the name that a declaration binds. */
  record Identifier(Span span, String name) implements Expression, Pattern {}

  record This(Span span) implements Expression {}

  /** Only the object of a {@link Member} or an {@link Index}. */
  record Super(Span span) implements Expression {}

  record NewTarget(Span span) implements Expression {}

  record ImportMeta(Span span) implements Expression {}

  record NullLiteral(Span span) implements Expression {}

  record BooleanLiteral(Span span, boolean value) implements Expression {}

  record NumberLiteral(Span span, double value) implements Expression {}

  record BigIntLiteral(Span span, BigInteger value) implements Expression {}

  record StringLiteral(Span span, String value) implements Expression {}

  record RegExpLiteral(Span span, String pattern, String flags) implements Expression {}

  /**
   * Has one more string than substitutions. A cooked string is null only under a tag, for an
   * invalid escape.
   */
  record Template(
      Span span, List<@Nullable String> cooked, List<String> raw, List<Expression> substitutions)
      implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      for (Node child : substitutions) {
        action.accept(child);
      }
    }
  }

  record TaggedTemplate(Span span, Expression tag, Template template) implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(tag);
      action.accept(template);
    }
  }

  /** A null element is a hole. */
  record ArrayLiteral(Span span, List<@Nullable Expression> elements) implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      for (Node child : elements) {
        if (child != null) {
          action.accept(child);
        }
      }
    }
  }

  record ObjectLiteral(Span span, List<ObjectMember> members) implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      for (Node child : members) {
        action.accept(child);
      }
    }
  }

  /** Only an element of an array literal or an argument of a call. */
  record Spread(Span span, Expression argument) implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(argument);
    }
  }

  /** A function expression or an arrow function. */
  record FunctionExpression(Span span, Function function) implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(function);
    }
  }

  record ClassExpression(Span span, ClassDefinition definition) implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(definition);
    }
  }

  /** {@code object.name}; {@code position} is the offset of the name. */
  record Member(Span span, Expression object, String name, boolean optional, int position)
      implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(object);
    }
  }

  /** {@code object[key]}; {@code position} is the offset of the bracket. */
  record Index(Span span, Expression object, Expression key, boolean optional, int position)
      implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(object);
      action.accept(key);
    }
  }

  /** {@code object.#name}; {@code position} is the offset of the name. */
  record PrivateMember(
      Span span, Expression object, PropertyKey.PrivateName name, boolean optional, int position)
      implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(object);
      action.accept(name);
    }
  }

  /**
   * {@code position} is the offset of the callee's last name, or of the parenthesis if it ends in
   * none.
   */
  record Call(
      Span span, Expression callee, List<Expression> arguments, boolean optional, int position)
      implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(callee);
      for (Node child : arguments) {
        action.accept(child);
      }
    }
  }

  /**
   * The extent of a short circuit: an {@code optional} link inside {@code chain} skips to the end
   * of this node. So {@code (a?.b).c} is a member of a chain, and {@code (a?.b)()} is a call of
   * one, which still passes {@code a} as {@code this}.
   */
  record OptionalChain(Span span, Expression chain) implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(chain);
    }
  }

  record SuperCall(Span span, List<Expression> arguments) implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      for (Node child : arguments) {
        action.accept(child);
      }
    }
  }

  record ImportCall(Span span, Expression specifier, @Nullable Expression options)
      implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(specifier);
      if (options != null) {
        action.accept(options);
      }
    }
  }

  record New(Span span, Expression callee, List<Expression> arguments) implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(callee);
      for (Node child : arguments) {
        action.accept(child);
      }
    }
  }

  record Unary(Span span, UnaryOperator operator, Expression operand) implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(operand);
    }
  }

  /** {@code ++} or {@code --}. The target is one that a {@link Pattern.Target} may hold. */
  record Update(Span span, boolean increment, boolean prefix, Expression target)
      implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(target);
    }
  }

  /** {@code position} is the offset of the operator. */
  record Binary(Span span, BinaryOperator operator, Expression left, Expression right, int position)
      implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(left);
      action.accept(right);
    }
  }

  record Logical(Span span, LogicalOperator operator, Expression left, Expression right)
      implements Expression {
    /** The operands of the run of one operator that ends here. */
    public List<Expression> operandsFromRight() {
      List<Expression> operands = new ArrayList<>();
      Expression rest = this;
      while (rest instanceof Logical logical && logical.operator == operator) {
        operands.add(logical.right);
        rest = logical.left;
      }
      operands.add(rest);
      return operands;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(left);
      action.accept(right);
    }
  }

  /** {@code #name in object}. */
  record PrivateIn(Span span, PropertyKey.PrivateName name, Expression object)
      implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(name);
      action.accept(object);
    }
  }

  record Conditional(Span span, Expression test, Expression ifTrue, Expression ifFalse)
      implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(test);
      action.accept(ifTrue);
      action.accept(ifFalse);
    }
  }

  /** Plain {@code =}; {@code position} is the offset of the operator. */
  record Assignment(Span span, Pattern target, Expression value, int position)
      implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(target);
      action.accept(value);
    }
  }

  /** {@code +=} and its like. The target is one that a {@link Pattern.Target} may hold. */
  record CompoundAssignment(
      Span span, BinaryOperator operator, Expression target, Expression value, int position)
      implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(target);
      action.accept(value);
    }
  }

  /**
   * {@code &&=}, {@code ||=} or {@code ??=}. The target is an {@link Identifier} or a {@link
   * Pattern.Target}, never of a call.
   */
  record LogicalAssignment(
      Span span, LogicalOperator operator, Pattern target, Expression value, int position)
      implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(target);
      action.accept(value);
    }
  }

  record Sequence(Span span, List<Expression> expressions) implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      for (Node child : expressions) {
        action.accept(child);
      }
    }
  }

  record Yield(Span span, @Nullable Expression argument, boolean delegate) implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      if (argument != null) {
        action.accept(argument);
      }
    }
  }

  record Await(Span span, Expression argument) implements Expression {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(argument);
    }
  }
}
