package org.lambdajs.engine.regexp.pattern;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.lambdajs.engine.regexp.charset.ClassContents;
import org.lambdajs.engine.regexp.charset.CodePointSet;
import org.lambdajs.engine.regexp.pattern.PatternNode.Alternation;
import org.lambdajs.engine.regexp.pattern.PatternNode.Anchor;
import org.lambdajs.engine.regexp.pattern.PatternNode.BackReference;
import org.lambdajs.engine.regexp.pattern.PatternNode.Capture;
import org.lambdajs.engine.regexp.pattern.PatternNode.GroupRange;
import org.lambdajs.engine.regexp.pattern.PatternNode.Lookaround;
import org.lambdajs.engine.regexp.pattern.PatternNode.NamedReference;
import org.lambdajs.engine.regexp.pattern.PatternNode.OneOf;
import org.lambdajs.engine.regexp.pattern.PatternNode.Repeat;
import org.lambdajs.engine.regexp.pattern.PatternNode.Sequence;
import org.lambdajs.engine.regexp.pattern.PatternNode.WordBoundary;

/** Parses a pattern into a tree and reports its early errors. #sec-patterns, with Annex B. */
public final class PatternParser {
  private static final int MODIFIERS =
      PatternFlags.IGNORE_CASE | PatternFlags.MULTILINE | PatternFlags.DOT_ALL;
  private static final CodePointSet DOT = CodePointSet.LINE_TERMINATORS.complement();

  private final PatternScanner in;
  private final ClassParser classes;
  private final Map<String, List<Integer>> namedGroups = new LinkedHashMap<>();
  private final List<String> referencedNames = new ArrayList<>();

  /** For each open disjunction, the groups in the alternatives that it has finished. */
  private final List<GroupRange> earlierAlternatives = new ArrayList<>();

  private int groupsInPattern;
  private int nextGroup = 1;
  private boolean hasBackReferences;

  private PatternParser(PatternScanner in) {
    this.in = in;
    this.classes = new ClassParser(in);
  }

  public static PatternTree parse(String source, int flags, IntConsumer progress) {
    return new PatternParser(new PatternScanner(source, flags, false, progress)).pattern();
  }

  public static void validate(String source, int flags, IntConsumer progress) {
    new PatternParser(new PatternScanner(source, flags, true, progress)).pattern();
  }

  private PatternTree pattern() {
    in.checkSize();
    countGroups();
    PatternNode root = disjunction();
    if (in.peek() != PatternScanner.END) {
      throw in.error("Unmatched ')'");
    }
    for (String name : referencedNames) {
      if (!namedGroups.containsKey(name)) {
        throw in.error("No capture group is named '" + name + "'");
      }
    }
    return new PatternTree(root, in.unicode, nextGroup, namedGroups, hasBackReferences);
  }

  /** What {@code \2} and {@code \k} mean depends on groups that may come after them. */
  private void countGroups() {
    boolean inClass = false;
    for (int i = 0; i < in.source.length(); i++) {
      int character = in.peek(i);
      if (character == '\\') {
        i++;
      } else if (character == '[' || character == ']') {
        inClass = character == '[';
      } else if (character == '(' && !inClass) {
        boolean named =
            in.source.startsWith("?<", i + 1) && in.peek(i + 3) != '=' && in.peek(i + 3) != '!';
        in.hasNamedGroups |= named;
        groupsInPattern += named || in.peek(i + 1) != '?' ? 1 : 0;
      }
    }
    if (groupsInPattern > PatternLimits.MAX_GROUPS) {
      throw in.error("More capture groups than the limit of " + PatternLimits.MAX_GROUPS);
    }
  }

  private PatternNode disjunction() {
    int firstGroup = nextGroup;
    List<PatternNode> alternatives = new ArrayList<>();
    do {
      in.addSize(1);
      earlierAlternatives.add(groupsSince(firstGroup));
      List<PatternNode> terms = new ArrayList<>();
      while (in.peek() != PatternScanner.END && in.peek() != '|' && in.peek() != ')') {
        terms.add(term());
      }
      alternatives.add(terms.size() == 1 ? terms.get(0) : new Sequence(terms));
      earlierAlternatives.remove(earlierAlternatives.size() - 1);
    } while (in.eat('|'));
    return alternatives.size() == 1 ? alternatives.get(0) : alternation(alternatives);
  }

  /** A choice among single characters is a class, which matches without backtracking. */
  private PatternNode alternation(List<PatternNode> alternatives) {
    CodePointSet.Builder characters = new CodePointSet.Builder();
    for (PatternNode alternative : alternatives) {
      if (!(alternative instanceof OneOf oneOf)) {
        return new Alternation(alternatives);
      }
      characters.add(oneOf.set());
    }
    CodePointSet set = characters.build();
    in.addSize(set.rangeCount());
    return new OneOf(set);
  }

  private PatternNode term() {
    in.addSize(1);
    int firstGroup = nextGroup;
    if (in.peek() == '^' || in.peek() == '$') {
      return new Anchor(in.nextCharacter() == '$', in.has(PatternFlags.MULTILINE));
    }
    if (in.eat("\\b") || in.eat("\\B")) {
      return new WordBoundary(classes.wordCharacters(), in.peek(-1) == 'B');
    }
    if (in.eat("(?<=") || in.eat("(?<!")) {
      return lookaround(true);
    }
    if (in.eat("(?=") || in.eat("(?!")) {
      PatternNode lookahead = lookaround(false);
      return in.unicode ? lookahead : quantified(lookahead, firstGroup);
    }
    return quantified(atom(), firstGroup);
  }

  private PatternNode lookaround(boolean behind) {
    boolean negated = in.peek(-1) == '!';
    int firstGroup = nextGroup;
    PatternNode body = groupBody();
    return new Lookaround(body, behind, negated, groupsSince(firstGroup));
  }

  private PatternNode quantified(PatternNode atom, int firstGroup) {
    double min;
    double max = Double.POSITIVE_INFINITY;
    if (in.eat('*')) {
      min = 0;
    } else if (in.eat('+')) {
      min = 1;
    } else if (in.eat('?')) {
      min = 0;
      max = 1;
    } else if (atBracedQuantifier()) {
      in.position++;
      min = in.decimal();
      if (!in.eat(',')) {
        max = min;
      } else if (in.peek() != '}') {
        max = in.decimal();
      }
      if (min > max) {
        throw in.error("Numbers out of order in {} quantifier");
      }
      in.position++;
    } else {
      return atom;
    }
    return new Repeat(atom, (int) min, (int) max, !in.eat('?'), groupsSince(firstGroup));
  }

  private boolean atBracedQuantifier() {
    if (in.peek() != '{' || !PatternScanner.isDigit(in.peek(1))) {
      return false;
    }
    int ahead = skipDigits(1);
    return in.peek(in.peek(ahead) == ',' ? skipDigits(ahead + 1) : ahead) == '}';
  }

  private int skipDigits(int from) {
    int ahead = from;
    while (PatternScanner.isDigit(in.peek(ahead))) {
      ahead++;
    }
    return ahead;
  }

  private PatternNode atom() {
    int next = in.peek();
    if (next == '*' || next == '+' || next == '?' || atBracedQuantifier()) {
      throw in.error("Nothing to repeat");
    }
    if (in.unicode && (next == '{' || next == '}' || next == ']')) {
      throw in.error("Lone '" + (char) next + "'; escape it with \\");
    }
    ClassContents escape = classes.classEscape();
    if (escape != null) {
      return classNode(escape);
    }
    int character = in.nextCharacter();
    return switch (character) {
      case '.' -> new OneOf(in.has(PatternFlags.DOT_ALL) ? CodePointSet.ALL : DOT);
      case '(' -> group();
      case '[' -> classNode(classes.characterClass());
      case '\\' -> atomEscape();
      default -> literal(character);
    };
  }

  private PatternNode literal(int character) {
    return new OneOf(classes.withVariants(CodePointSet.of(character)));
  }

  private PatternNode classNode(ClassContents contents) {
    PatternNode characters = new OneOf(contents.characters());
    if (contents.strings().isEmpty()) {
      return characters;
    }
    List<PatternNode> alternatives = new ArrayList<>();
    for (String string : contents.longestStringsFirst()) {
      List<PatternNode> terms = new ArrayList<>();
      for (int i = 0; i < string.length(); i = string.offsetByCodePoints(i, 1)) {
        terms.add(literal(string.codePointAt(i)));
      }
      alternatives.add(new Sequence(terms));
    }
    alternatives.add(alternatives.size() - (contents.strings().contains("") ? 1 : 0), characters);
    return new Alternation(alternatives);
  }

  private PatternNode atomEscape() {
    boolean ignoreCase = in.has(PatternFlags.IGNORE_CASE);
    if (in.peek() >= '1' && in.peek() <= '9') {
      int start = in.position;
      double group = in.decimal();
      if (group <= groupsInPattern) {
        hasBackReferences = true;
        return new BackReference((int) group, ignoreCase);
      }
      if (in.unicode) {
        throw in.error("Invalid back reference: the pattern has no group with that number");
      }
      in.position = start;
    } else if ((in.unicode || in.hasNamedGroups) && in.eat("k<")) {
      String name = in.groupName();
      referencedNames.add(name);
      hasBackReferences = true;
      return new NamedReference(name, ignoreCase);
    }
    return literal(in.characterEscape(false));
  }

  private PatternNode group() {
    if (in.eat("?<")) {
      declareName(in.groupName());
    } else if (in.eat('?')) {
      return modifiedGroup();
    }
    int group = nextGroup++;
    return new Capture(group, groupBody());
  }

  /** A plain non-capturing group is one with no modifiers. */
  private PatternNode modifiedGroup() {
    int added = modifiers(0);
    boolean removes = in.eat('-');
    int removed = removes ? modifiers(added) : 0;
    if (!in.eat(':') || (removes && (added | removed) == 0)) {
      throw in.error("Invalid group");
    }
    int outerFlags = in.flags;
    in.flags = (outerFlags | added) & ~removed;
    PatternNode body = groupBody();
    in.flags = outerFlags;
    return body;
  }

  private int modifiers(int taken) {
    int flags = 0;
    while ((PatternFlags.forLetter(in.peek()) & MODIFIERS) != 0) {
      int flag = PatternFlags.forLetter(in.nextCharacter());
      if (((flags | taken) & flag) != 0) {
        throw in.error("Repeated flag in modifier group");
      }
      flags |= flag;
    }
    return flags;
  }

  private PatternNode groupBody() {
    in.enterNesting();
    PatternNode body = disjunction();
    in.leaveNesting();
    if (!in.eat(')')) {
      throw in.error("Unterminated group");
    }
    return body;
  }

  private void declareName(String name) {
    List<Integer> groups = namedGroups.get(name);
    if (groups == null) {
      groups = new ArrayList<>();
      namedGroups.put(name, groups);
    } else if (!isInEarlierAlternative(groups.get(groups.size() - 1))) {
      // The older groups of this name exclude the latest, so they exclude whatever it excludes.
      throw in.error("Duplicate capture group name '" + name + "' in one alternative");
    }
    groups.add(nextGroup);
  }

  private boolean isInEarlierAlternative(int group) {
    for (GroupRange range : earlierAlternatives) {
      if (group >= range.from() && group < range.to()) {
        return true;
      }
    }
    return false;
  }

  private GroupRange groupsSince(int firstGroup) {
    return new GroupRange(firstGroup, nextGroup);
  }
}
