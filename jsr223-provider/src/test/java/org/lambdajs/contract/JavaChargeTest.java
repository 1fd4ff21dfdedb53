package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.LambdaJsEngineFactory;

/** The Java classes that scripts reach by default obey the limits like built-ins. */
class JavaChargeTest extends EveryTier {
  private static final String TYPES =
      """
      const type = (names, from) => names.split(" ").map(name => Java.type(from + name));
      const [Text, Builder] = type("String StringBuilder", "java.lang.");
      const [Decimal, Whole, Context] = type("BigDecimal BigInteger MathContext", "java.math.");
      const [List, Linked, Table, Keys, Arrays, Collections, Comparator, Collectors, Fn] = type(
          "ArrayList LinkedList HashMap HashSet Arrays Collections Comparator stream.Collectors function.Function", "java.util.");
      const [Day, Format] = type("LocalDate format.DateTimeFormatterBuilder", "java.time.");
      const long = "a".repeat(100_000);
      function doubled() {
        let list = new List();
        for (let i = 0; i < 60; i++) list = Arrays.asList(list, list);
        return list;
      }
      """;

  @Override
  protected LambdaJsEngineFactory.Builder builder() {
    return super.builder().maxSteps(50_000).set("maxMemory", "1MB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new Builder(2 ** 31 - 9)",
        "new Builder().setLength(1e8)",
        "for (const b = new Builder('x');;) b.append(b)",
        "for (const b = new Builder();;) b.append(long)",
        "('a'.repeat(50) + '!').matches('((a+)+)\\\\2$')",
        "''.matches('(|)'.repeat(60) + '(?!)')",
        "''.matches('(((){999}){999}){999}')",
        "''.matches('(?x)( | )')",
        "long.replaceFirst('(.*)', '$1'.repeat(9000))",
        "long['replaceAll(String, String)']('', long)",
        "long['replace(CharSequence, CharSequence)']('a', long)",
        "long['repeat(int)'](5000)",
        "long.contains(long.slice(50_000) + 'b')",
        "'ß'.repeat(100_000)['toUpperCase()']()",
        "'a'.indent(1e8)",
        "Text.format('%999999999d', 1)",
        "'%.99999999f'.formatted(0.5)",
        "Text.format('%1$s'.repeat(5000), long)",
        "Text.format('%f', new Decimal('1e999999999'))",
        "Text.join(long, new Array(5000).fill(''))",
        "Text.join('', new Array(5000).fill(long))",
        "new Whole('9'.repeat(300_000))",
        "Whole.probablePrime(1e8, null)",
        "Decimal.ONE.setScale(1e9)",
        "Decimal.TEN.pow(999999999)",
        "new Decimal('1e999999999').add(Decimal.ONE)",
        "new Decimal('1e999999999').toBigInteger()",
        "new Decimal(2).sqrt(new Context(1e9))",
        "for (let d = new Decimal(7);;) d = d.multiply(d)",
        "new List(1e9)",
        "new List().ensureCapacity(1e9)",
        "new (Java.extend(List))(1e9, {})",
        "Java.super(new (Java.extend(List))({})).ensureCapacity(1e9)",
        "new Table(1, 2 ** -40)",
        "Collections.nCopies(1e9, 0)",
        "Arrays['copyOf(int[], int)']([], 1e9)",
        "new (Java.type('long[]'))(1e9)",
        "for (const list = new Linked([1]);;) list.addAll(list)",
        "for (const list = new List();;) list.add(1), list.push(1)",
        "for (let map = new Table(), i = 0;;) map[i++] = 1",
        "for (let map = new Table(), i = 0;;) map.put(i++, 1)",
        "doubled().hashCode()",
        "doubled()['toString()']()",
        "new Keys().add(doubled())",
        "Java.to([doubled()], 'java.util.HashSet')",
        "Text.valueOf(doubled())",
        "`${Java.type('java.util.Optional').of(doubled())}`",
        "Arrays.asList(1).stream().map(doubled).distinct().count()",
        "let a = []; for (let i = 0; i < 60; i++) a = [a, a]; new Keys().add(a)",
        "Collections.nCopies(2000, long).stream().collect(Collectors.joining())",
        "for (let f = Fn.identity();;) f = f.andThen(f)",
        "for (let c = Comparator.naturalOrder();;) c = c.thenComparing(c.reversed())",
        "new Format().padNext(1e9)",
        "for (const f = new Format().appendLiteral('ab');;) f.append(f.toFormatter())",
        "new Decimal(Decimal.valueOf(1, -99999999), 0)",
        "new Decimal(Decimal.valueOf(1, 99999999), 0)",
        "Java.type('java.util.function.Predicate').isEqual(doubled()).test(doubled())",
        "const l = new List(), s = Arrays.asList(l, 1).stream(); l.add(doubled()); s.collect(Collectors.toSet())",
        "const l = new List(Collections.nCopies(5000, long)); l.removeAll(Collections.nCopies(5000, 1))",
        "for (const keep = [], b = new Builder(long);;) keep.push(b.substring(1))",
        "for (const keep = [];;) keep.push(long.chars().boxed().toList())",
        "Day.EPOCH.format(new Format().toFormatter(new (Java.type('java.util.Locale'))('en', 'US', long)))",
        "Day.MIN.datesUntil(Day.MAX).count()"
      })
  void aCostlyCallIsRefusedBeforeItIsMade(String script) {
    eval(TYPES);
    assertThat(failureOf(script).getMessage())
        .containsAnyOf(
            "lambdajs.maxMemory",
            "lambdajs.maxSteps",
            "limit",
            "at most",
            "load factor",
            "can't have more");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '~',
      textBlock =
          """
          'ab-12'.matches('^([a-z]+|x*)\\\\s*-?(?<n>\\\\d{1,3})(?=$)[\\\\]\\\\[(]?') → true
          'a.b.c'.replaceFirst('(\\\\w)\\\\.', '$1$1') → aab.c
          'a,b,,'['split(String)'](',').join('+') → a+b
          Text.format('%5s|%-3d|%%', 'a', 1).trim() → a|1  |%
          new Decimal('19.99').multiply(new Decimal(3)).setScale(4).pow(2) → 3596.40090000
          new Decimal('1e999999999').compareTo(Decimal.ONE) → 1
          new List([2, 1]).stream().sorted().map(String).collect(Collectors.joining('-', '<', '>')) → <1-2>
          for (var i = 0; i < 500; i++) Comparator.naturalOrder().reversed(); i → 500
          try { 'a'.matches('(') } catch (e) { e.name } → java.util.regex.PatternSyntaxException
          """)
  void anOrdinaryCallGivesJavasAnswer(String script, String expected) {
    engine.put("script", script);
    eval(TYPES);
    assertThat(eval("String(eval(script))")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '~',
      textBlock =
          """
          repeat(i => Collections.binarySearch(numbers, i)) → 999
          repeat(i => Arrays['binarySearch(byte[], byte)'](bytes, 1)) → -100001
          repeat(i => text.substring(i, i + 5)) → aaaaa
          repeat(i => text.deleteCharAt(text.length() - 1).length()) → 99000
          repeat(i => new Builder().append(long, i, i + 2)) → aa
          repeat(i => new Text(bytes, i, 3).length) → 3
          repeat(i => numbers.remove(numbers.size() - 1)) → 99000
          repeat(i => long.equalsIgnoreCase('a')) → false
          [numbers.removeAll(set), numbers.size()] → true,0
          [numbers.retainAll(set), set.containsAll(numbers), Collections.disjoint(numbers, set)] → false,true,false
          [Collections.max(numbers), numbers.hashCode() === numbers.hashCode(), Collections.reverse(numbers)] → 99999,true,
          numbers.stream().skip(5).findFirst().get() → 5
          new (Java.type('byte[]'))(700_000).length → 700000
          Arrays.copyOf(bytes, 700_000).length → 700000
          Arrays.copyOfRange(bytes, 99_990, 99_999).length → 9
          Java.type('java.util.function.Predicate').isEqual(new List([1])).test(new List([1])) → true
          """)
  void aHarmlessCallPaysOnlyForWhatItTouches(String script, String expected) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, 100_000).boxed().toList());
    engine.put("numbers", numbers);
    engine.put("set", new HashSet<>(numbers));
    engine.put("bytes", new byte[100_000]);
    engine.put("text", new StringBuilder("a".repeat(100_000)));
    engine.put("script", script);
    eval(TYPES + "function repeat(f) { for (let i = 0; i < 999; i++) f(i); return f(999) }");

    assertThat(eval("String(eval(script))")).isEqualTo(expected);
  }

  @Test
  void aClassNameOfManyPartsIsNotSearchedFor() {
    assertThat(failureOf("Java.type('java.time' + '.a'.repeat(30_000))"))
        .hasMessageContaining("the name is too long");
  }

  @Test
  void aMemberIsChargedInCompiledCodeToo() {
    engine = newEngine(super.builder().set("maxMemory", "8MB"));
    eval(TYPES + "const b = new Builder(); function grow(n) { b.setLength(n) }");
    assertThat(failureOf("for (let i = 0; i < 9000; i++) grow(1); grow(4e8)"))
        .hasMessageContaining("lambdajs.maxMemory");
  }
}
