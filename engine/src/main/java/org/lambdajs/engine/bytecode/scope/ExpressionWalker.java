package org.lambdajs.engine.bytecode.scope;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ast.ClassDefinition;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.Node;
import org.lambdajs.engine.syntax.ast.ObjectMember;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.PropertyKey;
import org.lambdajs.engine.syntax.ast.UnaryOperator;

/** Notes the names that expressions use. The order of the walk does not matter. */
final class ExpressionWalker implements Consumer<Node> {
  private final ScopeAnalysis analysis;

  ExpressionWalker(ScopeAnalysis analysis) {
    this.analysis = analysis;
  }

  void walkIfPresent(@Nullable Node node) {
    if (node != null) {
      accept(node);
    }
  }

  @Override
  public void accept(Node node) {
    Node next = node;
    while (next != null) {
      analysis.progress.accept(Integer.BYTES);
      next = walkAllButLeft(next);
    }
  }

  /** Returns the left operand, if it is one that can be nested without limit. */
  private @Nullable Node walkAllButLeft(Node node) {
    if (node instanceof Expression.Identifier identifier) {
      analysis.use(identifier, Resolver.Access.READ);
    } else if (node instanceof Expression.Member member) {
      return member.name().equals("length") && !member.optional()
          ? peek(member.object())
          : member.object();
    } else if (node instanceof Expression.Call call) {
      return walkCall(call);
    } else if (node instanceof Expression.Binary binary) {
      accept(binary.right());
      return binary.left();
    } else if (node instanceof Expression.Index index) {
      accept(index.key());
      return index.optional() ? index.object() : peek(index.object());
    } else if (node instanceof Expression.Logical logical) {
      accept(logical.right());
      return logical.left();
    } else if (node instanceof Expression.PrivateMember member) {
      accept(member.name());
      return member.object();
    } else if (node instanceof Expression.TaggedTemplate tagged) {
      accept(tagged.template());
      return walkReference(tagged.tag());
    } else if (!walkWrite(node) && !walkDefinition(node)) {
      walkContextual(node);
      node.forEachChild(this);
    }
    return null;
  }

  private @Nullable Node peek(Expression object) {
    if (isArguments(object)) {
      analysis.use((Expression.Identifier) object, Resolver.Access.PEEK);
      return null;
    }
    return object;
  }

  private @Nullable Node walkCall(Expression.Call call) {
    if (CallForms.isDirectEval(call)) {
      analysis.resolver.addEvalSite(analysis.scope);
    }
    if (CallForms.appliesArguments(call)) {
      accept(call.arguments().get(0));
      peek(call.arguments().get(1));
    } else {
      for (Expression argument : call.arguments()) {
        accept(argument);
      }
    }
    return walkReference(call.callee());
  }

  /** Walks a property reference whose object matters for more than the value read from it. */
  private Node walkReference(Expression reference) {
    if (reference instanceof Expression.OptionalChain optional) {
      return walkReference(optional.chain());
    }
    if (reference instanceof Expression.Index index) {
      accept(index.key());
      return index.object();
    }
    return reference instanceof Expression.Member member ? member.object() : reference;
  }

  void walkTarget(Expression target, Resolver.Access access) {
    if (target instanceof Expression.Identifier identifier) {
      analysis.use(identifier, access);
    } else {
      accept(walkReference(target));
    }
  }

  private boolean walkWrite(Node node) {
    if (node instanceof Expression.Assignment assignment) {
      analysis.patterns.assign(assignment.target(), Resolver.Access.WRITE);
      accept(assignment.value());
    } else if (node instanceof Expression.Update update) {
      walkTarget(update.target(), Resolver.Access.READ_WRITE);
    } else if (node instanceof Expression.CompoundAssignment assignment) {
      walkTarget(assignment.target(), Resolver.Access.READ_WRITE);
      accept(assignment.value());
    } else if (node instanceof Expression.LogicalAssignment assignment) {
      Pattern target = assignment.target();
      walkTarget(
          target instanceof Pattern.Target other ? other.expression() : (Expression) target,
          Resolver.Access.READ_WRITE);
      accept(assignment.value());
    } else if (node instanceof Expression.Unary unary && unary.operator() == UnaryOperator.DELETE) {
      walkTarget(unary.operand(), Resolver.Access.READ);
    } else {
      return false;
    }
    return true;
  }

  private boolean walkDefinition(Node node) {
    if (node instanceof Function written) {
      FunctionScope function = analysis.newFunction(FunctionScope.Form.FUNCTION, written);
      Expression.Identifier name = written.name();
      if (name != null) {
        function.entry.declare(name.name(), Variable.Kind.CALLEE);
      }
      analysis.walk(function);
    } else if (node instanceof Expression.ObjectLiteral literal) {
      walkObject(literal);
    } else if (node instanceof ClassDefinition definition) {
      new ClassWalker(analysis, definition).walk();
    } else {
      return false;
    }
    return true;
  }

  /** A literal with methods has a scope, whose one variable is their home object. */
  private void walkObject(Expression.ObjectLiteral literal) {
    Variable home = null;
    for (ObjectMember member : literal.members()) {
      if (home == null && member instanceof ObjectMember.Method) {
        home = analysis.open(literal).declareHidden("home object");
      }
    }
    for (ObjectMember member : literal.members()) {
      if (member instanceof ObjectMember.Method method) {
        accept(method.key());
        analysis.walkMethod(method.function(), requireNonNull(home));
      } else {
        member.forEachChild(this);
      }
    }
    if (home != null) {
      analysis.close();
    }
  }

  /** Notes the hidden variables that a node takes from the code around it. */
  private void walkContextual(Node node) {
    FunctionScope user = analysis.function();
    if (node instanceof Expression.This) {
      user.thisOwner().declareSelf().useFrom(user);
    } else if (node instanceof PropertyKey.PrivateName name) {
      analysis.scope.privateMember(name.name()).useFrom(user);
    } else if (node instanceof Expression.Super) {
      user.thisOwner().declareSelf().useFrom(user);
      requireNonNull(user.thisOwner().home).useFrom(user);
    } else if (node instanceof Expression.SuperCall) {
      user.thisOwner().useSuperCallFrom(user);
    } else if (node instanceof Expression.NewTarget) {
      user.thisOwner().declareNewTarget().useFrom(user);
    } else if (node instanceof Expression.ImportMeta) {
      analysis.top.declareImportMeta().useFrom(user);
    }
  }

  static boolean isArguments(Expression expression) {
    return expression instanceof Expression.Identifier identifier
        && identifier.name().equals("arguments");
  }
}
