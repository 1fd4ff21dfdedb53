package org.lambdajs.engine.bytecode;

import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.AsyncFunction;
import org.lambdajs.engine.runtime.async.AsyncGeneratorObject;
import org.lambdajs.engine.runtime.async.GeneratorObject;
import org.lambdajs.engine.runtime.function.ArgumentsObject;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.Coroutine;
import org.lambdajs.engine.runtime.function.Scope;
import org.lambdajs.engine.runtime.global.GlobalDeclarations;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.iteration.IteratorResults;
import org.lambdajs.engine.runtime.module.Binding;
import org.lambdajs.engine.runtime.module.DynamicImport;
import org.lambdajs.engine.runtime.module.ImportMeta;
import org.lambdajs.engine.runtime.module.ModuleCode;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.operation.ArgumentLists;
import org.lambdajs.engine.runtime.operation.AsyncSteps;
import org.lambdajs.engine.runtime.operation.DynamicScopes;
import org.lambdajs.engine.runtime.operation.Iterations;
import org.lambdajs.engine.runtime.operation.KeyEnumerator;
import org.lambdajs.engine.runtime.operation.Listing;
import org.lambdajs.engine.runtime.operation.Members;
import org.lambdajs.engine.runtime.operation.RegExpSite;
import org.lambdajs.engine.runtime.operation.Resources;
import org.lambdajs.engine.runtime.operation.TemplateSite;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Symbol;

/**
 * What the bytecode does that is too rare or too large to be an instruction. Both tiers run an
 * operation by calling it. Each comment lists the operands.
 */
public enum Operation {

  // Errors

  /** Message. */
  NEW_TYPE_ERROR,
  /** Message. */
  NEW_REFERENCE_ERROR,
  /** The nullish value, and the first key or undefined. */
  NEW_DESTRUCTURING_ERROR,

  // Globals

  /** The declarations. */
  CHECK_GLOBALS,
  /** The declarations, name and closure. */
  DECLARE_GLOBAL_FUNCTION,
  /** The declarations. */
  DECLARE_GLOBALS,
  /** Name and value. */
  INITIALIZE_GLOBAL,
  /** Name and closure. */
  ASSIGN_HOISTED_GLOBAL,
  /** Name. */
  DELETE_GLOBAL,
  /** Name. */
  HAS_GLOBAL,

  // with and eval

  TO_OBJECT,
  /** Object and name. Gives the object, or empty. */
  FIND_BINDING,
  /** Object, name and strictness. */
  GET_BINDING,
  /** Object, name, value and strictness. */
  SET_BINDING,
  NEW_EVAL_VARIABLES,
  /** Object and name. */
  DECLARE_EVAL_VARIABLE,
  IS_EVAL,
  /** Text, static scope and scope object. */
  DIRECT_EVAL,

  // Arguments and calls

  /** What came in as {@code this}. */
  NEW_TARGET_OF,
  /** What came in as {@code this}. */
  THIS_OF,
  /** The arguments register, scope object and the parameters' slots. */
  NEW_MAPPED_ARGUMENTS,
  /** The arguments register, and whether {@code callee} is readable. */
  NEW_UNMAPPED_ARGUMENTS,
  /** The arguments register, and how many to skip. */
  REST_ARGUMENTS,
  /** An array of arguments. */
  FIRST_ELEMENT,
  /** An iterable. Gives its values in an array, which may be itself. */
  SPREAD_LIST,
  /** Callee, this, an array of arguments and the callee's text. */
  CALL_SPREAD,
  /** Constructor, new.target, an array of arguments and the constructor's text. */
  CONSTRUCT_SPREAD,
  /** Constructor, new.target and the arguments register. */
  CONSTRUCT_FORWARDING,

  // Literals

  /** The site. */
  NEW_REGEXP,
  /** The site. */
  TEMPLATE_OBJECT,
  /** Array and value. */
  APPEND,
  /** Array. */
  APPEND_HOLE,
  /** Array and iterable. */
  APPEND_SPREAD,
  /** The source of a literal that starts with a spread. */
  CLONE_PROPERTIES,
  /** Target and source. */
  COPY_PROPERTIES,
  /** Source, and an array of the keys to leave out. */
  REST_PROPERTIES,
  /** Object and value. */
  SET_LITERAL_PROTOTYPE,

  // Members and classes

  /** Function, key and prefix. */
  NAME_FUNCTION,
  /** Object, converted key and value. */
  DEFINE_ELEMENT,
  /** Object, converted key and function. */
  DEFINE_METHOD,
  /** Object, converted key, function, and whether it is enumerable. */
  DEFINE_GETTER,
  /** As {@link #DEFINE_GETTER}. */
  DEFINE_SETTER,
  /** Object, key and strictness. */
  DELETE,
  /** The parent class. */
  NEW_DERIVED_PROTOTYPE,
  /** Constructor, prototype, and the parent class or a primitive. */
  LINK_CLASS,
  /** The symbol of the declaration. */
  NEW_PRIVATE_NAME,
  /** Object and private symbol. */
  HAS_PRIVATE,
  /** The object to start from, key and receiver. */
  GET_SUPER_ELEMENT,
  /** The object to start from, key, value and receiver. */
  SET_SUPER,
  SET_SUPER_STRICTLY,

  // Iteration

  /** The subject of a {@code for-in} loop. */
  ENUMERATE,
  /** Gives empty at the end. */
  NEXT_KEY,
  /** The subject of a {@code for-in} loop, which the host's dialect may list in its own way. */
  LIST_KEYS,
  /** The subject of a {@code for each} loop. */
  LIST_VALUES,
  /** Gives empty at the end. */
  NEXT_LISTED,
  /** Gives a record that has a real iterator. */
  GET_ITERATOR_OBJECT,
  GET_ASYNC_ITERATOR,
  SKIP_ITERATOR_VALUE,
  REST_ELEMENTS,
  CLOSE_ITERATOR,
  CLOSE_ITERATOR_QUIETLY,
  CALL_NEXT,
  /** Gives empty when there is no such method. */
  CALL_RETURN,
  /** Record, mode and value. Gives empty when there is no method for the mode. */
  RESUME_ITERATOR,
  REQUIRE_ITERATOR_RESULT,

  // Generators and async functions

  /** The coroutine. */
  NEW_GENERATOR,
  /** The coroutine. */
  NEW_ASYNC_GENERATOR,
  /** The coroutine. */
  NEW_ASYNC_FUNCTION,
  /** Marks an iterator result that the generator hands on as it is. */
  DELEGATED_RESULT,
  /** Driver and value. Gives what to suspend with. */
  AWAIT,
  /** Driver and value. Gives the promise. */
  RESOLVE_ASYNC,
  /** Driver and reason. Gives the promise. */
  REJECT_ASYNC,

  // using

  NEW_RESOURCES,
  /** Resources, value, and whether it is an {@code await using}. */
  ADD_RESOURCE,
  /** Resources and the thrown value. */
  ADD_DISPOSAL_ERROR,
  /** Resources. Gives a value to await before going on, or empty at the end. */
  DISPOSE,

  // Modules

  /** What linking put in the imported variable, and the name of that. */
  READ_IMPORT,
  /** Specifier and options. */
  IMPORT,
  NEW_IMPORT_META,
  /** The coroutine, and the scope object or undefined. */
  NEW_MODULE_FRAME,

  // Coverage

  /** The counter. */
  COUNT_HIT;

  private static final Operation[] ALL = values();

  public static Operation of(int ordinal) {
    return ALL[ordinal];
  }

  /** Operands that the instruction lacks are null. An operation with no result gives null. */
  @SuppressWarnings("NullAway") // The generator gives each operation the operands that it reads.
  public @Nullable Object run(
      Closure callee,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d) {
    Realm realm = callee.realm;
    return switch (this) {
      case NEW_TYPE_ERROR -> realm.typeError((String) a).value();
      case NEW_REFERENCE_ERROR -> realm.referenceError((String) a).value();
      case NEW_DESTRUCTURING_ERROR -> Members.destructuringError(realm, a, b);
      case DELETE_GLOBAL -> realm.globals.delete((String) a);
      case HAS_GLOBAL -> realm.globals.has((String) a);
      case TO_OBJECT -> Conversions.toObject(realm, a);
      case FIND_BINDING -> DynamicScopes.find(realm, (JsObject) a, b);
      case GET_BINDING -> DynamicScopes.get(realm, (JsObject) a, b, (Boolean) c);
      case NEW_EVAL_VARIABLES -> new JsObject(null);
      case IS_EVAL -> DynamicScopes.isEval(realm, a);
      case DIRECT_EVAL -> DynamicScopes.directEval(callee, a, b, c);
      case NEW_TARGET_OF -> ArgumentLists.newTargetOf(a);
      case THIS_OF -> ArgumentLists.thisOf(a);
      case NEW_MAPPED_ARGUMENTS ->
          ArgumentsObject.mapped(callee, ((CallArguments) a).values, (Scope) b, (int[]) c);
      case NEW_UNMAPPED_ARGUMENTS ->
          ArgumentsObject.unmapped(callee, ((CallArguments) a).values, (Boolean) b);
      case REST_ARGUMENTS -> ArgumentLists.rest(realm, (CallArguments) a, (int) Numbers.unbox(b));
      case FIRST_ELEMENT -> ArgumentLists.first(realm, (JsArray) a);
      case SPREAD_LIST -> ArgumentLists.list(realm, a);
      case CALL_SPREAD -> ArgumentLists.call(realm, a, b, c, d);
      case CONSTRUCT_SPREAD -> ArgumentLists.construct(realm, a, b, c, d);
      case CONSTRUCT_FORWARDING -> ArgumentLists.forward(realm, a, b, (CallArguments) c);
      case NEW_REGEXP -> realm.agent.services.newRegExp(realm, (RegExpSite) a);
      case TEMPLATE_OBJECT -> ((TemplateSite) a).objectFor(callee);
      case APPEND_SPREAD ->
          ArgumentLists.appendAll(realm, (JsArray) a, IteratorRecord.of(realm, b));
      case CLONE_PROPERTIES -> Members.clone(realm, a);
      case COPY_PROPERTIES -> Members.copy(realm, (JsObject) a, b, null);
      case REST_PROPERTIES -> Members.copy(realm, realm.newObject(), a, (JsArray) b);
      case DELETE -> Members.delete(realm, a, b, (Boolean) c);
      case NEW_DERIVED_PROTOTYPE -> Members.newDerivedPrototype(realm, a);
      case NEW_PRIVATE_NAME -> realm.agent.privateName((Symbol) a);
      case HAS_PRIVATE -> Members.hasPrivate(realm, a, b);
      case GET_SUPER_ELEMENT -> Members.getSuper(realm, a, b, c);
      case ENUMERATE -> KeyEnumerator.of(realm, a);
      case LIST_KEYS -> Listing.of(realm, a, false);
      case LIST_VALUES -> Listing.of(realm, a, true);
      case NEXT_LISTED -> ((Listing) a).next(realm);
      case NEXT_KEY -> ((KeyEnumerator) a).next(realm);
      case GET_ITERATOR_OBJECT -> IteratorRecord.observable(realm, a);
      case GET_ASYNC_ITERATOR -> Iterations.asyncIterator(realm, a);
      case SKIP_ITERATOR_VALUE -> ((IteratorRecord) a).skip(realm);
      case REST_ELEMENTS ->
          ArgumentLists.appendAll(realm, JsArray.empty(realm), (IteratorRecord) a);
      case CALL_NEXT -> Iterations.callNext(realm, (IteratorRecord) a);
      case CALL_RETURN -> Iterations.callReturn(realm, (IteratorRecord) a);
      case RESUME_ITERATOR ->
          Iterations.resume(realm, (IteratorRecord) a, (int) Numbers.unbox(b), c);
      case REQUIRE_ITERATOR_RESULT -> IteratorResults.require(realm, a);
      case NEW_GENERATOR -> GeneratorObject.create(callee, (Coroutine) a);
      case NEW_ASYNC_GENERATOR -> AsyncGeneratorObject.create(callee, (Coroutine) a);
      case NEW_ASYNC_FUNCTION -> new AsyncFunction(realm, (Coroutine) a);
      case DELEGATED_RESULT -> new GeneratorObject.Delegated((JsObject) a);
      case AWAIT -> AsyncSteps.await(a, b);
      case RESOLVE_ASYNC -> AsyncSteps.resolve((AsyncFunction) a, b);
      case REJECT_ASYNC -> AsyncSteps.reject((AsyncFunction) a, b);
      case NEW_RESOURCES -> new Resources();
      case DISPOSE -> ((Resources) a).dispose(realm);
      case READ_IMPORT -> ((Binding) a).read(realm, b);
      case IMPORT -> DynamicImport.start(realm, callee.instance.script.fileName(), a, b);
      case NEW_IMPORT_META -> ImportMeta.create(realm, callee.instance.script.fileName());
      case NEW_MODULE_FRAME ->
          new ModuleCode.Frame((Coroutine) a, b instanceof Scope scope ? scope : null);
      default -> {
        perform(realm, a, b, c, d);
        yield null;
      }
    };
  }

  private void perform(Realm realm, Object a, Object b, Object c, Object d) {
    switch (this) {
      case COUNT_HIT -> ((LongAdder) a).increment();
      case CHECK_GLOBALS -> ((GlobalDeclarations) a).check(realm);
      case DECLARE_GLOBAL_FUNCTION ->
          ((GlobalDeclarations) a).declareFunction(realm, (String) b, c);
      case DECLARE_GLOBALS -> ((GlobalDeclarations) a).declare(realm);
      case INITIALIZE_GLOBAL -> realm.globals.initializeLexical((String) a, b);
      case ASSIGN_HOISTED_GLOBAL -> GlobalDeclarations.assignHoisted(realm, (String) a, b);
      case SET_BINDING -> DynamicScopes.set(realm, (JsObject) a, b, c, (Boolean) d);
      case DECLARE_EVAL_VARIABLE -> DynamicScopes.declareEvalVariable(realm, (JsObject) a, b);
      case APPEND -> ((JsArray) a).append(realm, b);
      case APPEND_HOLE -> ArgumentLists.appendHole(realm, (JsArray) a);
      case SET_LITERAL_PROTOTYPE -> Members.setLiteralPrototype(realm, (JsObject) a, b);
      case NAME_FUNCTION -> Members.nameFunction(realm, (JsObject) a, b, (String) c);
      case DEFINE_ELEMENT -> Properties.createOrThrow(realm, (JsObject) a, b, c);
      case DEFINE_METHOD -> Members.defineMethod(realm, (JsObject) a, b, c);
      case DEFINE_GETTER -> Members.defineGetter(realm, (JsObject) a, b, c, (Boolean) d);
      case DEFINE_SETTER -> Members.defineSetter(realm, (JsObject) a, b, c, (Boolean) d);
      case LINK_CLASS -> Members.linkClass((JsObject) a, (JsObject) b, c);
      case SET_SUPER -> Members.setSuper(realm, a, b, c, d, false);
      case SET_SUPER_STRICTLY -> Members.setSuper(realm, a, b, c, d, true);
      case CLOSE_ITERATOR -> ((IteratorRecord) a).close(realm);
      case CLOSE_ITERATOR_QUIETLY -> ((IteratorRecord) a).closeQuietly(realm);
      case ADD_RESOURCE -> ((Resources) a).add(realm, b, (Boolean) c);
      case ADD_DISPOSAL_ERROR -> ((Resources) a).addError(realm, b);
      default -> throw new IllegalStateException(this + " has a result");
    }
  }
}
