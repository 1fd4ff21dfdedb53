package org.lambdajs.engine.syntax.ast;

import java.util.List;

/**
 * The module that an import or export names, with the attributes after {@code with} in source
 * order.
 */
public record ModuleRequest(Span span, String specifier, List<Attribute> attributes) {
  public record Attribute(String key, String value) {}
}
