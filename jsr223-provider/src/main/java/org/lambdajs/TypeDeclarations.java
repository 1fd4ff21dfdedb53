package org.lambdajs;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.script.ScriptEngine;
import org.lambdajs.interop.typing.DeclarationFile;
import org.lambdajs.interop.typing.Sight;
import org.lambdajs.jsr223.LambdaJsEngine;
import org.lambdajs.jsr223.option.Settings;

/**
 * Writes a TypeScript declaration file for the variables that the host gives a script. The types
 * follow one engine's options: its access level, exposed members, values and converters.
 *
 * <pre>{@code
 * String text = TypeDeclarations.of(engine).variable("order", Order.class).toTypeScript();
 * }</pre>
 */
public final class TypeDeclarations {
  private final Settings settings;
  private final Map<String, Variable> variables = new LinkedHashMap<>();

  private record Variable(Type type, Sight sight) {}

  private TypeDeclarations(Settings settings) {
    this.settings = settings;
  }

  /**
   * Declarations with no variable yet.
   *
   * @throws IllegalArgumentException if the engine is not LambdaJS's, or has a wrong option
   */
  public static TypeDeclarations of(ScriptEngine engine) {
    if (!(engine instanceof LambdaJsEngine ours)) {
      throw new IllegalArgumentException("Declarations need an engine of LambdaJS, not " + engine);
    }
    if (ours.settings.fault != null) {
      throw new IllegalArgumentException(ours.settings.fault);
    }
    return new TypeDeclarations(ours.settings);
  }

  /**
   * Declares a variable, in place of any earlier one of that name.
   *
   * @param type a class, or what {@link GenericType#type} gives
   * @throws IllegalArgumentException if a script could not write the name
   */
  public TypeDeclarations variable(String name, Type type) {
    return variable(name, type, settings.values.isPlain ? Values.PLAIN : Values.LIVE);
  }

  /** Declares a variable that is bound with {@link Values#live} or {@link Values#plain}. */
  public TypeDeclarations variable(String name, Type type, Values values) {
    return add(name, type, Sight.valueOf(values.name()));
  }

  /** Declares a variable that is bound with {@link Values#service}. */
  public TypeDeclarations service(String name, Type type) {
    return add(name, type, settings.values.isPlain ? Sight.SERVICE : Sight.LIVE);
  }

  private TypeDeclarations add(String name, Type type, Sight sight) {
    DeclarationFile.requireVariable(name);
    variables.put(name, new Variable(requireNonNull(type, "type"), sight));
    return this;
  }

  /** The text of the {@code .d.ts} file. */
  public String toTypeScript() {
    DeclarationFile file = new DeclarationFile(settings.policy, settings.values);
    variables.forEach((name, variable) -> file.add(name, variable.type(), variable.sight()));
    return file.finish();
  }
}
