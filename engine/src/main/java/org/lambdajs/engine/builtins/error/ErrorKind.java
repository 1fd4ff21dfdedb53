package org.lambdajs.engine.builtins.error;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.List;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Member;
import org.lambdajs.engine.runtime.builtin.MemberTable;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;

/** The standard subclasses of {@code Error}, which differ in little but their names. */
enum ErrorKind {
  AGGREGATE("AggregateError", 2, Intrinsic.AGGREGATE_ERROR, Intrinsic.AGGREGATE_ERROR_PROTOTYPE),
  EVAL("EvalError", 1, Intrinsic.EVAL_ERROR, Intrinsic.EVAL_ERROR_PROTOTYPE),
  RANGE("RangeError", 1, Intrinsic.RANGE_ERROR, Intrinsic.RANGE_ERROR_PROTOTYPE),
  REFERENCE("ReferenceError", 1, Intrinsic.REFERENCE_ERROR, Intrinsic.REFERENCE_ERROR_PROTOTYPE),
  SUPPRESSED(
      "SuppressedError", 3, Intrinsic.SUPPRESSED_ERROR, Intrinsic.SUPPRESSED_ERROR_PROTOTYPE),
  SYNTAX("SyntaxError", 1, Intrinsic.SYNTAX_ERROR, Intrinsic.SYNTAX_ERROR_PROTOTYPE),
  TYPE("TypeError", 1, Intrinsic.TYPE_ERROR, Intrinsic.TYPE_ERROR_PROTOTYPE),
  URI("URIError", 1, Intrinsic.URI_ERROR, Intrinsic.URI_ERROR_PROTOTYPE);

  private final String title;
  private final int length;
  private final Intrinsic constructor;
  private final Intrinsic prototype;

  ErrorKind(String title, int length, Intrinsic constructor, Intrinsic prototype) {
    this.title = title;
    this.length = length;
    this.constructor = constructor;
    this.prototype = prototype;
  }

  /** The constructor or the prototype of one of the kinds. */
  static JsObject create(Realm realm, Intrinsic id) {
    for (ErrorKind kind : values()) {
      if (id == kind.constructor) {
        return new SubclassConstructor(realm, kind);
      }
      if (id == kind.prototype) {
        return kind.createPrototype(realm);
      }
    }
    throw new IllegalArgumentException(id.name());
  }

  private JsObject createPrototype(Realm realm) {
    List<Member> members =
        List.of(
            Member.constant("constructor", Attributes.HIDDEN, constructor),
            Member.constant("name", Attributes.HIDDEN, title),
            Member.constant("message", Attributes.HIDDEN, ""));
    return new MemberTable(members).create(realm, realm.intrinsic(Intrinsic.ERROR_PROTOTYPE));
  }

  private JsObject construct(Realm realm, Object newTarget, Object[] arguments) {
    // The message follows the arguments that are special to a kind.
    Object message = CallArguments.at(arguments, length - 1);
    Object options = this == SUPPRESSED ? UNDEFINED : CallArguments.at(arguments, length);
    JsObject error = ErrorConstructor.create(realm, newTarget, prototype, message, options);
    if (this == AGGREGATE) {
      List<Object> errors = IteratorRecord.of(realm, CallArguments.at(arguments, 0)).toList(realm);
      error.putOwn("errors", JsArray.copyOf(realm, errors), Attributes.HIDDEN);
    } else if (this == SUPPRESSED) {
      error.putOwn("error", CallArguments.at(arguments, 0), Attributes.HIDDEN);
      error.putOwn("suppressed", CallArguments.at(arguments, 1), Attributes.HIDDEN);
    }
    return error;
  }

  private static final class SubclassConstructor extends NativeFunction {
    private final ErrorKind kind;

    SubclassConstructor(Realm realm, ErrorKind kind) {
      super(realm, realm.intrinsic(Intrinsic.ERROR), kind.title, kind.length);
      this.kind = kind;
    }

    @Override
    protected void createOwnProperties() {
      super.createOwnProperties();
      putOwn("prototype", realm.intrinsic(kind.prototype), Attributes.NONE);
    }

    @Override
    public Object invoke(Object self, Object[] arguments) {
      return kind.construct(realm, UNDEFINED, arguments);
    }

    @Override
    public boolean isConstructor() {
      return true;
    }

    @Override
    public JsObject instantiate(JsObject newTarget, Object[] arguments) {
      return kind.construct(realm, newTarget, arguments);
    }

    @Override
    public Recipe recipe(Capture capture) {
      return capture.intrinsic(this);
    }
  }
}
