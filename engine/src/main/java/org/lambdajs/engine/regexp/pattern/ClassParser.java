package org.lambdajs.engine.regexp.pattern;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.icu.Icu;
import org.lambdajs.engine.regexp.charset.CaseFolding;
import org.lambdajs.engine.regexp.charset.ClassContents;
import org.lambdajs.engine.regexp.charset.CodePointSet;
import org.lambdajs.engine.regexp.charset.PropertyNames;
import org.lambdajs.engine.regexp.charset.UnicodeProperties;

/**
 * Parses character classes and class escapes. Under {@code i} each operand gains its case variants
 * at once, and set operations keep that so; {@code \s} or {@code \W} then costs no case lookup.
 */
final class ClassParser {
  private static final String MUST_BE_ESCAPED = "()[]{}/-|";
  private static final String RESERVED_WHEN_DOUBLED = "&!#$%*+,.:;<=>?@^`~";
  private static final String MAY_BE_ESCAPED = "&-!#%,:;<=>@`~";

  private final PatternScanner in;

  ClassParser(PatternScanner in) {
    this.in = in;
  }

  CodePointSet withVariants(CodePointSet set) {
    if (in.syntaxOnly || !in.has(PatternFlags.IGNORE_CASE)) {
      return set;
    }
    CodePointSet closed = CaseFolding.close(set, in.unicode);
    in.addSize(closed.rangeCount());
    return closed;
  }

  CodePointSet wordCharacters() {
    return withVariants(CodePointSet.WORD);
  }

  /** Reads an escape such as {@code \d}, if one comes next. */
  @Nullable ClassContents classEscape() {
    if (in.peek() != '\\') {
      return null;
    }
    int letter = in.peek(1);
    if (in.unicode && (letter == 'p' || letter == 'P')) {
      in.position += 2;
      return counted(property(letter == 'P'));
    }
    CodePointSet set =
        switch (letter) {
          case 'd', 'D' -> CodePointSet.DIGITS;
          case 's', 'S' -> CodePointSet.SPACES;
          case 'w', 'W' -> wordCharacters();
          default -> null;
        };
    if (set == null) {
      return null;
    }
    in.position += 2;
    return ClassContents.of(letter < 'a' ? set.complement() : set);
  }

  private ClassContents property(boolean negated) {
    int close = in.source.indexOf('}', in.position);
    String query =
        in.eat('{') && close >= 0
            ? PropertyNames.resolve(in.source.substring(in.position, close))
            : null;
    if (query == null) {
      throw in.error("Invalid property name; spell it exactly, as in \\p{Lu} or \\p{Script=Greek}");
    }
    boolean ofStrings = PropertyNames.isOfStrings(query);
    boolean unicodeSets = in.has(PatternFlags.UNICODE_SETS);
    if (ofStrings && (negated || !unicodeSets)) {
      throw in.error(query + " is a property of strings, which needs \\p and the v flag");
    }
    in.position = close + 1;
    if (in.syntaxOnly) {
      return new ClassContents(CodePointSet.EMPTY, Set.of(), ofStrings);
    }
    if (!Icu.isPresent()) {
      throw in.error(Icu.advice("A Unicode property"));
    }
    ClassContents members = UnicodeProperties.lookUp(query);
    CodePointSet characters = members.characters();
    if (!negated) {
      return new ClassContents(withVariants(characters), folded(members.strings()), ofStrings);
    }
    // The two Unicode flags differ in whether case or negation comes first.
    return ClassContents.of(
        unicodeSets
            ? withVariants(characters).complement()
            : withVariants(characters.complement()));
  }

  /** Reads a class, from after its opening bracket. */
  ClassContents characterClass() {
    in.enterNesting();
    boolean negated = in.eat('^');
    ClassContents contents = in.has(PatternFlags.UNICODE_SETS) ? setExpression() : ranges();
    in.leaveNesting();
    if (negated && contents.mayContainStrings()) {
      throw in.error("A negated character class may not contain strings");
    }
    return counted(negated ? ClassContents.of(contents.characters().complement()) : contents);
  }

  private ClassContents ranges() {
    CodePointSet.Builder written = new CodePointSet.Builder();
    CodePointSet.Builder escapes = new CodePointSet.Builder();
    while (!in.eat(']')) {
      int first = rangeEnd(escapes);
      if (in.peek() != '-' || in.peek(1) == ']') {
        addIfCharacter(written, first);
        continue;
      }
      in.position++;
      int last = rangeEnd(escapes);
      if (first >= 0 && last >= 0) {
        checkOrder(first, last);
        written.add(first, last);
      } else if (in.unicode) {
        throw in.error("A class escape can't start or end a range; write the hyphen as \\-");
      } else {
        addIfCharacter(written, first);
        addIfCharacter(written, last);
        written.add('-', '-');
      }
    }
    return ClassContents.of(escapes.add(withVariants(written.build())).build());
  }

  /** Returns the next character, or -1 after adding a class escape to {@code escapes}. */
  private int rangeEnd(CodePointSet.Builder escapes) {
    checkNotAtEnd();
    ClassContents escape = classEscape();
    if (escape != null) {
      escapes.add(escape.characters());
      return -1;
    }
    return in.eat('\\') ? in.characterEscape(true) : in.nextCharacter();
  }

  private static void addIfCharacter(CodePointSet.Builder set, int character) {
    if (character >= 0) {
      set.add(character, character);
    }
  }

  /** #prod-ClassSetExpression */
  private ClassContents setExpression() {
    if (in.eat(']')) {
      return ClassContents.of(CodePointSet.EMPTY);
    }
    int start = in.position;
    ClassContents first = compoundOperand();
    if (first == null) {
      first = single(setCharacter());
      if (!atOperator()) {
        in.position = start;
        first = operandOrRange();
        return setUnion(first);
      }
    }
    return atOperator() ? setOperation(first) : setUnion(first);
  }

  private boolean atOperator() {
    return (in.peek() == '&' || in.peek() == '-') && in.peek(1) == in.peek();
  }

  private ClassContents setOperation(ClassContents first) {
    boolean intersection = in.peek() == '&';
    ClassContents result = first;
    while (!in.eat(']')) {
      checkNotAtEnd();
      if (!in.eat(intersection ? "&&" : "--") || (intersection && in.peek() == '&')) {
        throw mixedOperators();
      }
      ClassContents compound = compoundOperand();
      ClassContents operand = compound != null ? compound : single(setCharacter());
      result = counted(intersection ? result.intersection(operand) : result.minus(operand));
    }
    return result;
  }

  private ClassContents setUnion(ClassContents first) {
    List<ClassContents> members = new ArrayList<>();
    members.add(first);
    while (!in.eat(']')) {
      if (atOperator()) {
        throw mixedOperators();
      }
      members.add(operandOrRange());
    }
    return ClassContents.union(members);
  }

  private ClassContents operandOrRange() {
    ClassContents compound = compoundOperand();
    if (compound != null) {
      return compound;
    }
    int first = setCharacter();
    int last = !atOperator() && in.eat('-') ? setCharacter() : first;
    checkOrder(first, last);
    return ClassContents.of(withVariants(CodePointSet.ofRanges(first, last)));
  }

  /** Reads an operand that is not a single character, if one comes next. */
  private @Nullable ClassContents compoundOperand() {
    if (in.eat('[')) {
      return characterClass();
    }
    return in.eat("\\q{") ? stringAlternatives() : classEscape();
  }

  private ClassContents stringAlternatives() {
    CodePointSet.Builder characters = new CodePointSet.Builder();
    Set<String> strings = new HashSet<>();
    do {
      StringBuilder string = new StringBuilder();
      while (in.peek() != '|' && in.peek() != '}') {
        string.appendCodePoint(setCharacter());
      }
      if (string.codePointCount(0, string.length()) == 1) {
        characters.add(string.codePointAt(0), string.codePointAt(0));
      } else {
        strings.add(string.toString());
      }
    } while (in.nextCharacter() == '|');
    return new ClassContents(withVariants(characters.build()), folded(strings), !strings.isEmpty());
  }

  /** #prod-ClassSetCharacter */
  private int setCharacter() {
    checkNotAtEnd();
    if (in.eat('\\')) {
      return MAY_BE_ESCAPED.indexOf(in.peek()) >= 0 ? in.nextCharacter() : in.characterEscape(true);
    }
    int next = in.peek();
    if (MUST_BE_ESCAPED.indexOf(next) >= 0
        || (next == in.peek(1) && RESERVED_WHEN_DOUBLED.indexOf(next) >= 0)) {
      throw in.error("Invalid '" + (char) next + "' in a class with the v flag; escape it with \\");
    }
    return in.nextCharacter();
  }

  private ClassContents single(int character) {
    return ClassContents.of(withVariants(CodePointSet.of(character)));
  }

  private Set<String> folded(Set<String> strings) {
    if (in.syntaxOnly || !in.has(PatternFlags.IGNORE_CASE)) {
      return strings;
    }
    Set<String> folded = new HashSet<>();
    for (String string : strings) {
      folded.add(CaseFolding.fold(string));
    }
    return folded;
  }

  private ClassContents counted(ClassContents contents) {
    in.addSize(contents.size());
    return contents;
  }

  private void checkOrder(int first, int last) {
    if (first > last) {
      throw in.error("Range out of order in character class");
    }
  }

  private void checkNotAtEnd() {
    if (in.peek() == PatternScanner.END) {
      throw in.error("Unterminated character class");
    }
  }

  private InvalidPatternException mixedOperators() {
    return in.error("Invalid set operation in character class; nest each operation in its own []");
  }
}
