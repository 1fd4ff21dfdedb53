package org.lambdajs.engine.builtins.web;

import static org.lambdajs.engine.runtime.value.Conversions.toStr;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.object.Properties;

/** What instances of {@code DOMException} inherit. */
@Builtins(value = "DOMException.prototype", tag = "DOMException")
@Link(name = "constructor", to = Intrinsic.DOM_EXCEPTION)
final class DomExceptionPrototype {
  private DomExceptionPrototype() {}

  /** The number that older code tests in place of the name. */
  @Getter("code")
  static int code(Realm realm, Object self) {
    return switch (toStr(realm, Properties.get(realm, self, "name"))) {
      case "IndexSizeError" -> 1;
      case "HierarchyRequestError" -> 3;
      case "WrongDocumentError" -> 4;
      case "InvalidCharacterError" -> 5;
      case "NoModificationAllowedError" -> 7;
      case "NotFoundError" -> 8;
      case "NotSupportedError" -> 9;
      case "InUseAttributeError" -> 10;
      case "InvalidStateError" -> 11;
      case "SyntaxError" -> 12;
      case "InvalidModificationError" -> 13;
      case "NamespaceError" -> 14;
      case "InvalidAccessError" -> 15;
      case "TypeMismatchError" -> 17;
      case "SecurityError" -> 18;
      case "NetworkError" -> 19;
      case "AbortError" -> 20;
      case "URLMismatchError" -> 21;
      case "QuotaExceededError" -> 22;
      case "TimeoutError" -> 23;
      case "InvalidNodeTypeError" -> 24;
      case "DataCloneError" -> 25;
      default -> 0;
    };
  }
}
