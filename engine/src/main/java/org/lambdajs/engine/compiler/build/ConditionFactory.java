package org.lambdajs.engine.compiler.build;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.ir.Condition;
import org.lambdajs.engine.compiler.ir.Graph;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.ir.Op;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** Appends the nodes that test a value, or gives the answer where it is known already. */
public abstract class ConditionFactory extends NodeFactory {
  ConditionFactory(Graph graph, @Nullable Realm realm) {
    super(graph, realm);
  }

  public final Node instanceOf(Node value, Class<?> type) {
    Node known = refined(value);
    if (known.isConstant()) {
      return constant(type.isInstance(known.detail));
    }
    if (type.isAssignableFrom(known.type)
        && (known.types & Seen.EMPTY) == 0
        && JsObject.class.isAssignableFrom(type)) {
      return constant(true);
    }
    return shared(new Node(Op.INSTANCE_OF, boolean.class, type, box(known)));
  }

  public final Node test(Condition test, Node... inputs) {
    return shared(new Node(Op.TEST, boolean.class, test, inputs));
  }

  public final Node same(Node a, Node b) {
    Node left = box(a);
    Node right = box(b);
    if (left.origin() == right.origin() || (left.isConstant() && right.isConstant())) {
      return constant(left.origin() == right.origin());
    }
    return test(Condition.SAME, left, right);
  }

  /** Whether a script value is empty. */
  public final Node isEmpty(Node value) {
    return (value.types & Seen.EMPTY) == 0 ? constant(false) : isNull(value);
  }

  public final Node isNull(Node reference) {
    return reference.isConstant()
        ? constant(reference.detail == null)
        : test(Condition.IS_NULL, reference);
  }

  public final Node not(Node condition) {
    if (condition.constant() instanceof Boolean truth) {
      return constant(!truth);
    }
    return condition.op == Op.NOT
        ? condition.inputs[0]
        : shared(new Node(Op.NOT, boolean.class, null, condition));
  }
}
