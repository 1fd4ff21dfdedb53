package org.lambdajs.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;

/** Writes the source of the table for one class of built-ins. */
final class TableWriter {
  private static final List<String> DIRECT_ARGUMENTS = List.of("a", "b", "c", "d");
  private static final String ACCESSOR = "Attributes.ACCESSOR | Attributes.CONFIGURABLE";
  private static final String TEMPLATE =
      """
      package %1$s;

      import org.lambdajs.engine.runtime.Intrinsic;
      import org.lambdajs.engine.runtime.Realm;
      import org.lambdajs.engine.runtime.builtin.BuiltinGroup;
      import org.lambdajs.engine.runtime.builtin.Member;
      import org.lambdajs.engine.runtime.function.CallArguments;
      import org.lambdajs.engine.runtime.shape.Attributes;
      import org.lambdajs.engine.runtime.value.Numbers;
      import org.lambdajs.engine.runtime.value.Root;
      import org.lambdajs.engine.runtime.value.Symbol;

      /** Generated from the annotations of the class that it is named after. */
      public final class %2$sTable extends BuiltinGroup {
        public static final %2$sTable INSTANCE = new %2$sTable();

        private %2$sTable() {
          super(new String[] {%3$s}, new String[] {%4$s}, new int[] {%5$s});
        }

        @Override
        protected Member[] members() {
          return new Member[] {
            %6$s
          };
        }

        @Override
        public Object call(int id, Realm realm, Object self, int count,
            Object a, Object b, Object c, Object d) {
          switch (id) {
      %7$s      default: throw new IllegalArgumentException("no such built-in");
          }
        }

        @Override
        public Object call(int id, Realm realm, Object self, Object[] arguments) {
          switch (id) {
      %8$s      default: return super.call(id, realm, self, arguments);
          }
        }
      }
      """;

  private final Elements elements;
  private final TypeElement type;
  private final Declaration owner;
  private final List<String> names = new ArrayList<>();
  private final List<String> qualifiedNames = new ArrayList<>();
  private final List<String> lengths = new ArrayList<>();
  private final List<String> members = new ArrayList<>();
  private final StringBuilder directCases = new StringBuilder();
  private final StringBuilder arrayCases = new StringBuilder();

  TableWriter(Elements elements, TypeElement type) {
    this.elements = elements;
    this.type = type;
    this.owner = Declaration.on(elements, type, "Builtins").get(0);
  }

  String source() {
    for (Element element : type.getEnclosedElements()) {
      Declaration.on(elements, element, "Constructor").forEach(d -> addConstructor(element, d));
    }
    for (Declaration link : Declaration.on(elements, type, "Link")) {
      addConstant(link.text("name"), link.text("attributes"), "Intrinsic." + link.text("to"));
    }
    for (Element element : type.getEnclosedElements()) {
      Declaration.on(elements, element, "Builtin").forEach(d -> addFunction(element, d));
      Declaration.on(elements, element, "Getter").forEach(d -> addAccessor(element, d));
      Declaration.on(elements, element, "Value").forEach(d -> addValue(element, d));
    }
    if (!owner.text("tag").isEmpty()) {
      addConstant("@@toStringTag", "Attributes.CONFIGURABLE", quote(owner.text("tag")));
    }
    return TEMPLATE.formatted(
        elements.getPackageOf(type).getQualifiedName(),
        type.getSimpleName(),
        String.join(", ", names),
        String.join(", ", qualifiedNames),
        String.join(", ", lengths),
        String.join(",\n      ", members),
        directCases,
        arrayCases);
  }

  private void addConstructor(Element method, Declaration declaration) {
    String qualified = owner.text("value");
    String name = qualified.substring(qualified.lastIndexOf('.') + 1);
    addCall(method, name, qualified, declaration.text("length"));
    addConstant("length", "Attributes.CONFIGURABLE", declaration.text("length"));
    addConstant("name", "Attributes.CONFIGURABLE", quote(name));
    for (Object prototype : declaration.list("prototype")) {
      addConstant("prototype", "Attributes.NONE", "Intrinsic." + prototype);
    }
  }

  private void addFunction(Element method, Declaration declaration) {
    String name = declaration.text("name");
    int id = addCall(method, functionName(name), qualify(name), declaration.text("length"));
    List<Object> aliases = declaration.list("aliases");
    boolean shared = !aliases.isEmpty() || Boolean.parseBoolean(declaration.text("shared"));
    String kind = shared ? "SHARED_FUNCTION" : "FUNCTION";
    addGenerated(name, declaration.text("attributes"), kind, id);
    for (Object alias : aliases) {
      addGenerated(alias.toString(), declaration.text("attributes"), kind, id);
    }
  }

  private void addAccessor(Element getter, Declaration declaration) {
    String name = declaration.text("value");
    int id = addCall(getter, "get " + functionName(name), "get " + qualify(name), "0");
    String kind = "GETTER";
    for (Element element : type.getEnclosedElements()) {
      for (Declaration setter : Declaration.on(elements, element, "Setter")) {
        if (setter.text("value").equals(name)) {
          addCall(element, "set " + functionName(name), "set " + qualify(name), "1");
          kind = "GETTER_AND_SETTER";
        }
      }
    }
    addGenerated(name, ACCESSOR, kind, id);
  }

  private void addValue(Element element, Declaration declaration) {
    String name = declaration.text("name");
    String reference = type.getSimpleName() + "." + element.getSimpleName();
    if (element instanceof ExecutableElement method) {
      int id = addName("", qualify(name), "0");
      directCases.append(switchCase(id, method, reference + "(realm)"));
      addGenerated(name, declaration.text("attributes"), "VALUE", id);
    } else {
      addConstant(name, declaration.text("attributes"), box(element.asType(), reference));
    }
  }

  private void addConstant(String name, String attributes, String value) {
    members.add("Member.constant(%s, %s, %s)".formatted(key(name), attributes, value));
  }

  private void addGenerated(String name, String attributes, String kind, int id) {
    members.add(
        "new Member.Generated(%s, %s, this, Member.Generated.Kind.%s, %s)"
            .formatted(key(name), attributes, kind, id));
  }

  private int addName(String name, String qualifiedName, String length) {
    names.add(quote(name));
    qualifiedNames.add(quote(qualifiedName));
    lengths.add(length);
    return names.size() - 1;
  }

  private int addCall(Element element, String name, String qualifiedName, String length) {
    ExecutableElement method = (ExecutableElement) element;
    int named = method.getParameters().size() - (method.isVarArgs() ? 3 : 2);
    if (named < 0) {
      throw new IllegalArgumentException(method + " must take the realm and this");
    }
    int id = addName(name, qualifiedName, length);
    List<String> direct = new ArrayList<>(List.of("realm", "self"));
    List<String> fromArray = new ArrayList<>(direct);
    for (int i = 0; i < named; i++) {
      direct.add(i < DIRECT_ARGUMENTS.size() ? DIRECT_ARGUMENTS.get(i) : "Root.UNDEFINED");
      fromArray.add("CallArguments.at(arguments, " + i + ")");
    }
    if (method.isVarArgs()) {
      direct.add("CallArguments.from(CallArguments.pack(count, a, b, c, d), " + named + ")");
      fromArray.add("CallArguments.from(arguments, " + named + ")");
    }
    String target = type.getSimpleName() + "." + method.getSimpleName();
    directCases.append(switchCase(id, method, target + "(" + String.join(", ", direct) + ")"));
    if (method.isVarArgs() || named > DIRECT_ARGUMENTS.size()) {
      arrayCases.append(switchCase(id, method, target + "(" + String.join(", ", fromArray) + ")"));
    }
    return id;
  }

  private static String switchCase(int id, ExecutableElement method, String call) {
    TypeMirror result = method.getReturnType();
    return result.toString().equals("void")
        ? "      case " + id + ": " + call + "; return Root.UNDEFINED;\n"
        : "      case " + id + ": return " + box(result, call) + ";\n";
  }

  private static String box(TypeMirror type, String expression) {
    return switch (type.getKind()) {
      case LONG, DOUBLE -> "Numbers.box(" + expression + ")";
      case CHAR, BYTE, SHORT, FLOAT -> throw new IllegalArgumentException(type + " is no Item");
      default -> expression;
    };
  }

  private String qualify(String name) {
    return owner.text("value") + (name.startsWith("@@") ? "" : ".") + functionName(name);
  }

  private static String functionName(String name) {
    return name.startsWith("@@") ? "[Symbol." + name.substring(2) + "]" : name;
  }

  private String key(String name) {
    return name.startsWith("@@")
        ? "Symbol." + name.substring(2).replaceAll("([A-Z])", "_$1").toUpperCase(Locale.ROOT)
        : quote(name);
  }

  private String quote(String text) {
    return elements.getConstantExpression(text);
  }
}
