package org.lambdajs.contract.seam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import javax.script.Bindings;
import javax.script.ScriptException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lambdajs.Checkpoint;

class SubclassTest extends Seam {
  /** A class whose constructor calls what a subclass overrides. */
  public abstract static class Shape {
    private final String first;
    private String label = "none";

    protected Shape(String prefix) {
      first = prefix + kind();
    }

    protected abstract String kind();

    public abstract double area();

    public String describe() {
      return first + ":" + area();
    }

    public String getLabel() {
      return label;
    }

    public void setLabel(String label) {
      this.label = label;
    }

    public Shape self() {
      return this;
    }
  }

  @BeforeEach
  void allow() {
    engine = newEngine(builder().allowClasses("default", "java.util.*", Shape.class.getName()));
    eval(
        "const util = name => Java.type('java.util.' + name), Shape = Java.type('"
            + Shape.class.getName()
            + "')");
  }

  @Test
  void theCollectionInterfacesCanBeExtended() {
    for (String name :
        List.of("List", "Set", "Queue", "Deque", "Collection", "SortedSet", "NavigableSet")) {
      Collection<?> made =
          (Collection<?>)
              eval(
                  "new (Java.extend(util('%s')))({size: () => 2, iterator: () => util('List').of(1, 2).iterator()})"
                      .formatted(name));
      assertThat(made.size()).as(name).isEqualTo(2);
      List<Object> seen = new ArrayList<>();
      made.forEach(seen::add);
      assertThat(seen).as(name).containsExactly(1, 2);
    }
    assertThat(
            ((List<?>)
                    eval(
                        "new (Java.extend(util('List')))({size: () => 1, iterator: () => util('List').of(1).iterator()})"))
                .stream().count())
        .isEqualTo(1);
  }

  @Test
  void aPartOfAMapIsEnough() {
    assertThat(
            json(
                "(m => [m.size(), m.get('a'), m.a])(new (Java.extend(util('Map')))({size: () => 3, get: key => key + '!'}))"))
        .isEqualTo("[3,\"a!\",\"a!\"]");
    assertThat(eval("new (Java.extend(util('Map')))({size: () => 3}).size()")).isEqualTo(3);
  }

  @Test
  void aClassExtendsAJavaClass() {
    Shape shape =
        (Shape)
            eval(
                """
        class Square extends Shape {
          #side; corners = 4;
          constructor(side) { super('a '); this.#side = side; this.label = 'mine'; this.extra = 1 }
          kind() { return 'square' }
          area() { return this.#side ** 2 }
          describe() { return super.describe() + '!' }
          get side() { return this.#side }
        }
        class Tile extends Square { area() { return super.area() + 1 } }
        var square = new Square(3); square""");
    assertThat(shape.describe() + shape.getLabel()).isEqualTo("a square:9.0!mine");
    assertThat(
            json(
                "[square.side, square.self() === square, square instanceof Square, square instanceof Shape, square instanceof Tile, new Tile(1).describe(), square]"))
        .isEqualTo(
            "[3,true,true,true,false,\"a square:2.0!\",{\"label\":\"mine\",\"corners\":4,\"extra\":1}]");
  }

  @Test
  void aClassExtendsAListOrAnInterface() {
    assertThat(
            eval(
                """
        class Loud extends util('ArrayList') { add(item) { return super.add(item.toUpperCase()) } }
        const loud = new Loud(); loud.add('a'); loud.add('b'); [loud.length, loud[1], ...loud, loud.size()].join()"""))
        .isEqualTo("2,B,A,B,2");
    assertThat(
            eval(
                """
        class Reverse extends util('Comparator') { compare = (a, b) => b - a }
        const sorted = new (util('TreeSet'))(new Reverse()); sorted.addAll([1, 3, 2]); [...sorted].join()"""))
        .isEqualTo("3,2,1");
  }

  @Test
  void aClassIsUnderThePolicyAndItsInstanceIsNoPartOfACheckpoint() throws ScriptException {
    assertThat(errorOf("new (class extends Java.type('java.lang.String') {})()"))
        .contains("can't be extended");
    assertThat(
            errorOf(
                "new (class extends util('ArrayList') { leak() { return super.getClass().getClassLoader() } })().leak()"))
        .contains("lambdajs.access=all");
    Bindings scope = engine.createBindings();
    engine.eval(
        "class Sized extends Java.type('java.util.ArrayList') { size() { return super.size() + 1 } }",
        scope);
    assertThat(engine.eval("new Sized().size()", Checkpoint.of(scope).newBindings())).isEqualTo(1);
    engine.eval("const one = new Sized()", scope);
    assertThatThrownBy(() -> Checkpoint.of(scope))
        .hasMessageContaining("a Java object that a script implements");
  }
}
