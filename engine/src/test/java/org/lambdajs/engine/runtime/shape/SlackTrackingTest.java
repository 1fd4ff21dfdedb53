package org.lambdajs.engine.runtime.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.testing.TestRealm;
import org.openjdk.jol.info.ClassLayout;
import org.openjdk.jol.vm.VM;

class SlackTrackingTest {
  private final TestRealm test = new TestRealm(CompileMode.TIERED);

  SlackTrackingTest() {
    declarePoint(test);
  }

  /** Tracking belongs to the bytecode, which the process shares, so each test needs a new text. */
  private static void declarePoint(TestRealm where) {
    where.run("function Point(x, y) { this.x = x; this.y = y; } // " + UUID.randomUUID());
  }

  private JsObject object(String script) {
    return (JsObject) test.run(script);
  }

  private void construct(int times) {
    test.run("for (let i = 0; i < " + times + "; i++) new Point(i, i)");
  }

  /** Measures the object: a slot is one word and one reference. */
  private static long slotsOf(JsObject object) {
    long empty = ClassLayout.parseInstance(new JsObject(null)).instanceSize();
    long slot = Long.BYTES + VM.current().sizeOfField("java.lang.Object");
    return Math.round((ClassLayout.parseInstance(object).instanceSize() - empty) / (double) slot);
  }

  @Test
  void theFirstSevenObjectsHaveRoomForTenAndLaterOnesForTwo() {
    List<Long> slots = new ArrayList<>();
    for (int i = 0; i < 9; i++) {
      slots.add(slotsOf(object("new Point(1, 2)")));
    }
    assertThat(slots).containsExactly(10L, 10L, 10L, 10L, 10L, 10L, 10L, 2L, 2L);
  }

  @Test
  void propertiesThatSomeInstancesGainEarlyGetRoomInAll() {
    construct(6);
    test.run("var labelled = new Point(1, 2); labelled.label = 'a'; labelled.colour = 'red'");
    JsObject late = object("Object.assign(new Point(3, 4), {other: 5, names: 6})");
    assertThat(slotsOf(late)).isEqualTo(4);
    assertThat(late.overflowWords).isEmpty();
  }

  @Test
  void propertiesThatComeAfterSettlingOverflow() {
    construct(8);
    JsObject late = object("var late = new Point(1, 2); late.z = 3.5; late.label = 'a'; late");
    assertThat(slotsOf(late)).isEqualTo(2);
    assertThat(late.overflowWords).hasSizeGreaterThan(2);
    assertThat(test.text("JSON.stringify(late)"))
        .isEqualTo("{\"x\":1,\"y\":2,\"z\":3.5,\"label\":\"a\"}");
    assertThat(slotsOf(object("new Point(1, 2)"))).isEqualTo(2);
  }

  @Test
  void earlyAndLateObjectsHaveTheSameShapes() {
    JsObject early = object("var early = new Point(1, 2); early");
    construct(8);
    JsObject late = object("var late = new Point('a', {}); late");
    assertThat(slotsOf(early)).isGreaterThan(slotsOf(late));
    assertThat(late.shape).isSameAs(early.shape);
    test.run("early.z = 1; late.z = 2");
    assertThat(late.shape).isSameAs(early.shape);
    assertThat(test.text("[early.z, late.z]")).isEqualTo("1,2");
  }

  @Test
  void compilingTheAllocationEndsTrackingEarly() {
    TestRealm eager = new TestRealm(CompileMode.ALWAYS);
    declarePoint(eager);
    eager.run("function make() { return new Point(1, 2); }");
    JsObject first = (JsObject) eager.run("make()");
    assertThat(slotsOf(first)).isEqualTo(10);
    assertThat(first.shape.tree().isTracking()).isTrue();
    JsObject fourth = (JsObject) eager.run("make(); make(); make()");
    assertThat(slotsOf(fourth)).isEqualTo(2);
    assertThat(fourth.shape).isSameAs(first.shape);
  }

  @Test
  void theEstimateCountsFieldsAlongTheChainOfClasses() {
    String classes = "class A { a; #b } class B extends A { c; d } // " + UUID.randomUUID();
    test.run(classes);
    assertThat(slotsOf(object("new B()"))).isEqualTo(16);
    assertThat(slotsOf(object("for (let i = 0; i < 7; i++) new B(); new B()"))).isEqualTo(4);
  }

  @Test
  void aLiteralIsSizedForItsSite() {
    assertThat(slotsOf(object("({a: 1, b: 2})"))).isEqualTo(2);
    assertThat(slotsOf(object("({a: 1, b: 2, c: 3, d: 4, e: 5, f: 6})"))).isEqualTo(6);
  }
}
