package org.lambdajs.it.structure;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Slots;

/** A class that inherited its recipe would lose its own fields in a checkpoint. */
class RecipeTest {
  @Test
  void eachKindOfObjectWithFieldsSaysHowItIsCopied() {
    List<Class<?>> kinds = new ArrayList<>();
    for (JavaClass type : DependencyTest.PRODUCT.get(JsObject.class).getAllSubclasses()) {
      kinds.add(type.reflect());
    }
    assertThat(kinds).hasSizeGreaterThan(80);
    assertThat(kinds).filteredOn(kind -> hasFields(kind) && !isCovered(kind)).isEmpty();
  }

  private static boolean hasFields(Class<?> kind) {
    return Arrays.stream(kind.getDeclaredFields())
        .anyMatch(field -> !Modifier.isStatic(field.getModifiers()));
  }

  private static boolean isCovered(Class<?> kind) {
    Class<?> author;
    try {
      var recipe = kind.getMethod("recipe", Capture.class);
      // A final recipe refuses a whole family, and an abstract one leaves it to each subclass.
      if (Modifier.isFinal(recipe.getModifiers()) || Modifier.isAbstract(recipe.getModifiers())) {
        return true;
      }
      author = recipe.getDeclaringClass();
    } catch (NoSuchMethodException e) {
      throw new AssertionError(e);
    }
    // The fields of the storage classes are the properties, which every copy gets.
    return author == kind || kind.getEnclosingClass() == Slots.class;
  }
}
