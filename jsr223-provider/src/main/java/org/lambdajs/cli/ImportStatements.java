package org.lambdajs.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ParseOptions;
import org.lambdajs.engine.syntax.Parser;
import org.lambdajs.engine.syntax.ast.Statement;

/**
 * An entry with {@code import} statements, taken apart.
 *
 * @param module a module that makes the imports and exports them again
 * @param names the variables that they declare
 * @param rest the entry with blanks in their place
 */
record ImportStatements(String module, List<String> names, String rest) {
  /** Null if the text has none. Throws a {@link ParseException} if it is no module. */
  static @Nullable ImportStatements of(String text) {
    StringBuilder module = new StringBuilder();
    StringBuilder rest = new StringBuilder(text);
    List<String> names = new ArrayList<>();
    for (Statement statement : new Parser(ParseOptions.DEFAULT).parseModule(text).body()) {
      if (statement instanceof Statement.Import request) {
        int start = request.span().start();
        int end = request.span().end();
        module.append(text, start, end).append(";\n");
        request.specifiers().forEach(specifier -> names.add(specifier.local().name()));
        for (int i = start; i < end; i++) {
          rest.setCharAt(i, text.charAt(i) == '\n' ? '\n' : i == start ? ';' : ' ');
        }
      }
    }
    return module.isEmpty()
        ? null
        : new ImportStatements(
            module + "export {" + String.join(",", names) + "}", names, rest.toString());
  }
}
