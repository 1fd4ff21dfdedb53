package org.lambdajs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Modifier;
import java.util.List;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.dynamic.scaffold.TypeValidation;
import net.bytebuddy.implementation.StubMethod;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.TypeDeclarations;

class DeclareTest {
  /** A host's class. */
  public record Order(int total, List<String> skus, @Nullable Order next) {}

  private static String declare(Class<?> type) {
    return TypeDeclarations.of(new LambdaJsEngineFactory().getScriptEngine())
        .variable("it", type)
        .toTypeScript();
  }

  @Test
  void itPrintsTheDeclarationsUnderTheOptions() {
    Result result =
        Result.of("", "--values", "plain", "--declare", "order=" + Order.class.getCanonicalName());

    assertThat(result.out())
        .endsWith(
            """
            declare let order: Java.Order;

            declare namespace Java {
              // "org.lambdajs.cli.DeclareTest$Order"
              interface Order {
                total: number;
                skus: string[];
                next: Java.Order | null;
              }
            }
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "order, needs NAME=CLASS",
    "order=no.Such, there is no class no.Such",
    "class=java.lang.String, can't be the name of a variable",
    "a: any; b=java.lang.String, can't be the name of a variable"
  })
  void aWrongVariableIsAMistake(String variable, String message) {
    Result result = Result.of("", "--declare", variable);

    assertThat(result.status()).isEqualTo(Main.WRONG_USAGE);
    assertThat(result.err()).contains(message);
  }

  @Test
  void namesFromOtherLanguagesStayText() {
    Class<?> odd =
        new ByteBuddy()
            .with(TypeValidation.DISABLED)
            .subclass(Object.class)
            .name("shop.A * }\nB")
            .defineField("a\": any }\n\\", int.class, Modifier.PUBLIC)
            .defineMethod("new", void.class, Modifier.PUBLIC)
            .withParameter(int.class, "function")
            .intercept(StubMethod.INSTANCE)
            .make()
            .load(getClass().getClassLoader())
            .getLoaded();

    assertThat(declare(odd))
        .contains(
            "interface A_B {",
            "\"a\\u0022: any }\\u000a\\u005c\": number;",
            "\"new\"(arg0: number): void;");
  }
}
