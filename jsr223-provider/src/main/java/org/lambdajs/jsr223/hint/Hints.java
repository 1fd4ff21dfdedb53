package org.lambdajs.jsr223.hint;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.error.Location;
import org.lambdajs.engine.runtime.error.Spelling;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.Parser;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.UnaryOperator;
import org.lambdajs.jsr223.node.NodeGlobals;

/**
 * Says what to do about a failure, or null. It is asked only for one that reaches the host, so an
 * error that a script catches costs nothing here, and keeps the usual message.
 */
public final class Hints {
  private static final String REFERENCE_ERROR = "ReferenceError: ";
  private static final String NOT_DEFINED = " is not defined";
  private static final String NOT_A_FUNCTION = " is not a function";
  private static final String CANNOT_READ = "TypeError: Cannot read properties of ";

  /** What the text {@code [object Object]} gives. */
  private static final String OBJECT_AS_JSON =
      "SyntaxError: Unexpected token 'o' in JSON at position 1 ";

  /** A longer expression is better read in the source line. */
  private static final int MAX_QUOTED_LENGTH = 60;

  private final Names names;
  private final Location place;

  private Hints(Realm realm, Location place) {
    this.names = new Names(realm);
    this.place = place;
  }

  public static @Nullable String forSyntax(ParseException error) {
    String message = error.getMessage();
    if (message.startsWith("Cannot use import statement")) {
      return "call import(), or give the script a file name that ends in .mjs";
    }
    return message.endsWith("outside a module")
        ? "give the script a file name that ends in .mjs"
        : null;
  }

  public static @Nullable String forFunctionBody(ParseException error) {
    String message = error.getMessage();
    if (message.startsWith("Cannot use import statement")) {
      return "in a function's body, call import()";
    }
    return message.startsWith("Cannot use export") ? "a function's body ends with return" : null;
  }

  public static @Nullable String forStop(Termination stop) {
    return switch (stop.reason()) {
      case TIMEOUT, MAX_STEPS -> "look for a loop that never ends, or raise the limit";
      case DEADLINE -> "look for a call or a timer that takes long, or raise the limit";
      case MAX_MEMORY, MAX_HEAP ->
          "look for a string or a collection that grows large, or raise the limit";
      case INTERRUPT -> null;
    };
  }

  public static @Nullable String forThrown(Realm realm, ThrownValue thrown) {
    Location place = thrown.trace().top();
    if (place == null || !(thrown.value() instanceof ErrorObject)) {
      return null;
    }
    try {
      return new Hints(realm, place).explain(thrown.getMessage(), thrown.receiver);
    } catch (ThrownValue | Termination | StackOverflowError e) {
      // The host's scopes may throw, or a limit be met. The failure itself matters more.
      return null;
    }
  }

  private @Nullable String explain(String message, @Nullable Object receiver) {
    if (message.startsWith(REFERENCE_ERROR) && message.endsWith(NOT_DEFINED)) {
      int end = message.length() - NOT_DEFINED.length();
      return forVariable(message.substring(Math.min(REFERENCE_ERROR.length(), end), end));
    }
    if (receiver != null && message.endsWith(NOT_A_FUNCTION)) {
      int end = message.length() - NOT_A_FUNCTION.length();
      int dot = message.lastIndexOf('.', end);
      return dot < 0 ? null : forMethod(receiver, message.substring(dot + 1, end));
    }
    if (message.contains(" has no export named '") && mayExportAType()) {
      return "if it is a type, export it with 'export type'";
    }
    if (message.startsWith(OBJECT_AS_JSON)) {
      return "JSON.parse needs text, so was it given an object that is parsed already?";
    }
    if (message.startsWith("SyntaxError: Unexpected") && message.contains(" JSON ")) {
      return "correct the JSON text, or catch the error if the text comes from outside";
    }
    if (message.startsWith(CANNOT_READ)) {
      return forRead(message.startsWith("null", CANNOT_READ.length()) ? "null" : "undefined");
    }
    return null;
  }

  private boolean mayExportAType() {
    return Parser.isTypeScript(place.scriptName()) && place.source().text().contains("export {");
  }

  private String forVariable(String name) {
    return switch (name) {
      case "require" -> "use import, or set lambdajs.commonJs and lambdajs.modules";
      case "module", "exports" -> "if the file is CommonJS, set lambdajs.commonJs and import it";
      case "setTimeout", "setInterval", "clearTimeout", "clearInterval" ->
          "timers need a scheduler, which the host gives to the factory's builder";
      case "java", "javax", "Packages", "load", "importClass", "importPackage", "JavaImporter" ->
          "it is an extension of Nashorn, which lambdajs.nashorn=true adds";
      default -> {
        if (name.equals("global") || NodeGlobals.fileOf(name) != null) {
          yield "it is a global of Node, which lambdajs.node=true adds";
        }
        String meant = nearVariable(name);
        yield meant != null
            ? question(meant)
            : "check its spelling, declare it, or give the script a binding of that name";
      }
    };
  }

  private @Nullable String nearVariable(String name) {
    Surroundings around = new Surroundings(place);
    Set<String> candidates = names.globals();
    candidates.addAll(around.declared);
    // The host's scopes can't be listed, but they can be asked for one likely name.
    around.mentioned.addAll(Names.ON_REQUEST);
    around.mentioned.removeAll(candidates);
    String bound = Spelling.nearest(name, around.mentioned);
    if (bound != null && names.global(bound) != null) {
      candidates.add(bound);
    }
    return Spelling.nearest(name, candidates);
  }

  private @Nullable String forMethod(Object receiver, String name) {
    if (receiver instanceof Root) {
      return null;
    }
    Set<String> members = names.of(receiver);
    if (members.contains(name)) {
      return "'" + name + "' is a property, so read it without a call, or assign it a function";
    }
    String meant = Spelling.nearest(name, members);
    return meant != null ? question(meant) : "check the method's name, and what it is called on";
  }

  private @Nullable String forRead(String emptyValue) {
    Surroundings around = new Surroundings(place);
    if (around.member == null) {
      return null;
    }
    Expression empty = around.member.object();
    String meant =
        empty instanceof Expression.Member read && !emptyValue.equals("null")
            ? nearProperty(around, read)
            : null;
    String text = around.textOf(empty);
    if (text.equals(emptyValue)
        || (empty instanceof Expression.Unary unary && unary.operator() == UnaryOperator.VOID)) {
      return null;
    }
    // Generated code has names that the author never wrote.
    boolean isQuotable =
        place.original() == null && text.length() <= MAX_QUOTED_LENGTH && !text.contains("\n");
    String subject = isQuotable ? text : "the value";
    String advice = meant != null ? question(meant) : "test it first, or read from it with ?.";
    return subject + " is " + emptyValue + ": " + advice;
  }

  /** A local variable is gone by now, so then the other names in the text must do. */
  private @Nullable String nearProperty(Surroundings around, Expression.Member read) {
    List<String> path = around.globalPath(read.object());
    Object owner = path == null ? null : names.valueOf(path);
    if (owner == null) {
      return Spelling.nearest(read.name(), around.properties);
    }
    Set<String> members = names.of(owner);
    return members.contains(read.name()) ? null : Spelling.nearest(read.name(), members);
  }

  private static String question(String meant) {
    return "did you mean '" + meant + "'?";
  }
}
