package org.lambdajs.processor;

import java.io.IOException;
import java.io.Writer;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Generates a table for each class of built-ins, so that start-up needs no reflection. */
@SupportedAnnotationTypes("org.lambdajs.engine.runtime.builtin.Builtins")
public final class BuiltinProcessor extends AbstractProcessor {
  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      for (Element type : round.getElementsAnnotatedWith(annotation)) {
        generate((TypeElement) type);
      }
    }
    return false;
  }

  private void generate(TypeElement type) {
    try {
      String source = new TableWriter(processingEnv.getElementUtils(), type).source();
      String name = type.getQualifiedName() + "Table";
      try (Writer out = processingEnv.getFiler().createSourceFile(name, type).openWriter()) {
        out.write(source);
      }
    } catch (IOException | IllegalArgumentException e) {
      processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, e.toString(), type);
    }
  }
}
