package org.lambdajs.it.structure;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicApiTest {
  private static final String INTERNAL_PACKAGE =
      "org\\.lambdajs\\.[a-z]|net\\.bytebuddy|com\\.ibm\\.icu";

  @Test
  void noSignatureNamesAnInternalType() {
    List<String> signatures = new ArrayList<>();
    for (JavaClass type : DependencyTest.PRODUCT.getPackage("org.lambdajs").getClasses()) {
      if (isVisible(type.reflect().getModifiers())) {
        addSignatures(type.reflect(), signatures);
      }
    }

    assertThat(signatures)
        .contains("public javax.script.Bindings org.lambdajs.Checkpoint.newBindings()")
        .allSatisfy(signature -> assertThat(signature).doesNotContainPattern(INTERNAL_PACKAGE));
  }

  private static void addSignatures(Class<?> type, List<String> signatures) {
    signatures.add(type.toGenericString() + " extends " + type.getGenericSuperclass());
    for (Type parent : type.getGenericInterfaces()) {
      signatures.add(type + " implements " + parent.getTypeName());
    }
    Stream.<Executable[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> isVisible(member.getModifiers()))
        .forEach(member -> signatures.add(member.toGenericString()));
    for (Field field : type.getDeclaredFields()) {
      if (isVisible(field.getModifiers())) {
        signatures.add(field.toGenericString());
      }
    }
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
