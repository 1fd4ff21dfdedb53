package org.lambdajs.processor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;

/** One of the engine's annotations, read by name because the engine is compiled after this. */
record Declaration(Map<String, Object> values) {
  private static final String PACKAGE = "org.lambdajs.engine.runtime.builtin.";

  /** The annotations of that simple name on the element, repeated ones included. */
  static List<Declaration> on(Elements elements, Element element, String simpleName) {
    List<Declaration> found = new ArrayList<>();
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      String type = mirror.getAnnotationType().toString();
      if (type.equals(PACKAGE + simpleName)) {
        found.add(read(elements, mirror));
      } else if (type.equals(PACKAGE + simpleName + ".All")) {
        for (Object repeated : read(elements, mirror).list("value")) {
          found.add(read(elements, (AnnotationMirror) repeated));
        }
      }
    }
    return found;
  }

  private static Declaration read(Elements elements, AnnotationMirror mirror) {
    Map<String, Object> values = new HashMap<>();
    elements
        .getElementValuesWithDefaults(mirror)
        .forEach((key, value) -> values.put(key.getSimpleName().toString(), value.getValue()));
    return new Declaration(values);
  }

  String text(String name) {
    return Objects.requireNonNull(values.get(name)).toString();
  }

  List<Object> list(String name) {
    List<Object> items = new ArrayList<>();
    for (Object item : (List<?>) Objects.requireNonNull(values.get(name))) {
      items.add(((AnnotationValue) item).getValue());
    }
    return items;
  }
}
