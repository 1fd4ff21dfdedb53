package org.lambdajs.engine.regexp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.lambdajs.engine.regexp.charset.CodePointSet;
import org.lambdajs.engine.regexp.pattern.InvalidPatternException;
import org.lambdajs.engine.regexp.pattern.MatchLength;
import org.lambdajs.engine.regexp.pattern.PatternLimits;
import org.lambdajs.engine.regexp.pattern.PatternNode;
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
import org.lambdajs.engine.regexp.pattern.PatternTree;

/**
 * Translates a pattern tree into a {@link Program}. Each node is given {@code after}, a preview of
 * the input that lets the rest of the pattern match. Code that runs backward has no use for one.
 */
final class ProgramBuilder {
  /** Holds the place of a jump target that is not known yet. */
  private static final int PENDING = -1;

  private final PatternTree tree;
  private final String source;
  private final IntConsumer progress;
  private final List<CharacterClass> classes = new ArrayList<>();
  private final Map<Preview, Integer> previews = new HashMap<>();
  private int[] code = new int[32];
  private int length;
  private int registerCount;
  private boolean backward;

  private ProgramBuilder(PatternTree tree, String source, IntConsumer progress) {
    this.tree = tree;
    this.source = source;
    this.progress = progress;
    this.registerCount = 2 * tree.groupCount();
  }

  static Program build(PatternTree tree, String source, IntConsumer progress) {
    return new ProgramBuilder(tree, source, progress).program();
  }

  /** Returns the one character that {@code node} matches if its units can be compared, or -1. */
  static int literalOf(PatternNode node, boolean unicode) {
    if (!(node instanceof OneOf oneOf) || !oneOf.set().isSingle()) {
      return -1;
    }
    boolean mayMatchHalfAPair =
        unicode && oneOf.set().intersects(Character.MIN_SURROGATE, Character.MAX_SURROGATE);
    return mayMatchHalfAPair ? -1 : oneOf.set().first(0);
  }

  private Program program() {
    node(tree.root(), Preview.ANYTHING);
    emit(Opcode.MATCH);
    int[] bitmaps = new int[previews.size() * Preview.WORDS];
    for (Map.Entry<Preview, Integer> preview : previews.entrySet()) {
      preview.getKey().copyTo(bitmaps, preview.getValue());
    }
    return new Program(
        tree,
        Arrays.copyOf(code, length),
        classes.toArray(new CharacterClass[0]),
        bitmaps,
        registerCount);
  }

  private void node(PatternNode node, Preview after) {
    if (node instanceof OneOf oneOf) {
      oneOf(oneOf);
    } else if (node instanceof Sequence sequence) {
      sequence(sequence.terms(), after);
    } else if (node instanceof Alternation alternation) {
      alternation(alternation.alternatives(), after);
    } else if (node instanceof Capture capture) {
      emit(Opcode.SAVE, 2 * capture.group() + (backward ? 1 : 0));
      node(capture.body(), after);
      emit(Opcode.SAVE, 2 * capture.group() + (backward ? 0 : 1));
    } else if (node instanceof Repeat repeat) {
      repeat(repeat, after);
    } else if (node instanceof Lookaround lookaround) {
      lookaround(lookaround);
    } else if (node instanceof BackReference reference) {
      backReference(reference.group(), reference.ignoreCase());
    } else if (node instanceof NamedReference reference) {
      // At most one group of a name is set, and a reference to any other matches nothing.
      for (int group : tree.namedGroups().getOrDefault(reference.name(), List.of())) {
        backReference(group, reference.ignoreCase());
      }
    } else if (node instanceof Anchor anchor) {
      anchor(anchor);
    } else if (node instanceof WordBoundary boundary) {
      emit(Opcode.WORD_BOUNDARY, classIndex(boundary.wordCharacters()), boundary.negated() ? 1 : 0);
    }
  }

  private void oneOf(OneOf oneOf) {
    int literal = literalOf(oneOf, tree.unicode());
    if (!backward && Character.isBmpCodePoint(literal)) {
      emit(Opcode.UNIT, literal);
    } else {
      emit(backward ? Opcode.CLASS_BACKWARD : Opcode.CLASS, classIndex(oneOf.set()));
    }
  }

  private void anchor(Anchor anchor) {
    if (anchor.multiline()) {
      emit(anchor.end() ? Opcode.LINE_END : Opcode.LINE_START);
    } else {
      emit(anchor.end() ? Opcode.INPUT_END : Opcode.INPUT_START);
    }
  }

  private void backReference(int group, boolean ignoreCase) {
    emit(Opcode.BACK_REFERENCE, 2 * group, ignoreCase ? 1 : 0, backward ? 1 : 0);
  }

  private void sequence(List<PatternNode> terms, Preview after) {
    int count = terms.size();
    if (backward) {
      for (int i = count - 1; i >= 0; i--) {
        node(terms.get(i), Preview.ANYTHING);
      }
      return;
    }
    Preview[] afterTerm = new Preview[count];
    for (int i = count - 1; i >= 0; i--) {
      afterTerm[i] = i == count - 1 ? after : before(terms.get(i + 1), afterTerm[i + 1]);
    }
    int next = 0;
    while (next < count) {
      if (isLiteral(terms, next) && isLiteral(terms, next + 1)) {
        next = text(terms, next);
      } else {
        node(terms.get(next), afterTerm[next]);
        next++;
      }
    }
  }

  private boolean isLiteral(List<PatternNode> terms, int index) {
    return index < terms.size() && literalOf(terms.get(index), tree.unicode()) >= 0;
  }

  /** Returns the index of the first term that is not part of the text. */
  private int text(List<PatternNode> terms, int from) {
    emit(Opcode.TEXT, PENDING);
    int start = length;
    int next = from;
    for (; isLiteral(terms, next); next++) {
      for (char unit : Character.toChars(literalOf(terms.get(next), tree.unicode()))) {
        emit(unit);
      }
    }
    code[start - 1] = length - start;
    return next;
  }

  private void alternation(List<PatternNode> alternatives, Preview after) {
    int last = alternatives.size() - 1;
    Preview[] own = new Preview[last + 1];
    Preview[] ownOrLater = new Preview[last + 1];
    for (int i = last; i >= 0; i--) {
      own[i] = before(alternatives.get(i), after);
      ownOrLater[i] = i == last ? own[i] : own[i].or(ownOrLater[i + 1]);
    }
    int[] exits = new int[last];
    for (int i = 0; i < last; i++) {
      int split = split(own[i], ownOrLater[i + 1]);
      int start = length;
      node(alternatives.get(i), after);
      exits[i] = jump();
      setTargets(split, start, length);
    }
    node(alternatives.get(last), after);
    for (int exit : exits) {
      code[exit] = length;
    }
  }

  private void repeat(Repeat repeat, Preview after) {
    if (repeat.max() == 0) {
      return;
    }
    boolean hasRunInstruction =
        repeat.greedy() || repeat.max() == repeat.min() || repeat.max() == PatternNode.UNBOUNDED;
    if (!backward && hasRunInstruction && repeat.body() instanceof OneOf oneOf) {
      run(repeat, oneOf.set(), after);
    } else {
      loop(repeat, after);
    }
  }

  /** Repeats a single character. */
  private void run(Repeat repeat, CodePointSet set, Preview after) {
    int members = classIndex(set);
    if (repeat.min() == 1) {
      emit(Opcode.CLASS, members);
    } else if (repeat.min() > 1) {
      emit(Opcode.CLASS_TIMES, members, repeat.min());
    }
    int optional = repeat.max() - repeat.min();
    if (optional == 0) {
      return;
    }
    if (Preview.of(set).and(after).equals(Preview.NOTHING)) {
      emit(Opcode.RUN_POSSESSIVE, members, optional);
    } else if (repeat.greedy()) {
      emit(Opcode.RUN_GREEDY, members, optional, Opcode.GIVE_BACK, offsetOf(after));
    } else {
      emit(Opcode.RUN_LAZY, members, offsetOf(after), Opcode.TAKE_MORE, members);
    }
  }

  /** #sec-runtime-semantics-repeatmatcher-abstract-operation */
  private void loop(Repeat repeat, Preview after) {
    int min = repeat.min();
    int max = repeat.max();
    boolean mayBeEmpty = MatchLength.mayBeEmpty(repeat.body());
    boolean counted = min > (mayBeEmpty ? 0 : 1) || (max > 1 && max != PatternNode.UNBOUNDED);
    int count = counted ? registerCount++ : 0;
    Preview beforeBody = before(repeat.body(), after);
    if (counted) {
      emit(Opcode.RESET_COUNT, count);
    }
    int entry = min == 0 ? choice(repeat, beforeBody, after) : PENDING;

    int body = length;
    int turnStart = mayBeEmpty ? registerCount++ : 0;
    if (mayBeEmpty) {
      emit(Opcode.SAVE, turnStart);
    }
    if (max > 1 && !repeat.groups().isEmpty()) {
      emit(Opcode.CLEAR, 2 * repeat.groups().from(), 2 * repeat.groups().to());
    }
    node(repeat.body(), max > 1 ? after.or(beforeBody) : after);
    if (mayBeEmpty) {
      emit(Opcode.CHECK_PROGRESS, turnStart, count, min);
    }

    if (counted) {
      emit(Opcode.INCREMENT, count, Opcode.CHECK_COUNT, count, min, body, max, PENDING);
    }
    int exitAtMax = length - 1;
    if (max > 1) {
      setChoiceTargets(choice(repeat, beforeBody, after), repeat, body);
    }
    if (counted) {
      code[exitAtMax] = length;
    }
    if (entry != PENDING) {
      setChoiceTargets(entry, repeat, body);
    }
  }

  /** Chooses between another turn of a loop and leaving it. */
  private int choice(Repeat repeat, Preview beforeBody, Preview after) {
    return repeat.greedy() ? split(beforeBody, after) : split(after, beforeBody);
  }

  private void setChoiceTargets(int split, Repeat repeat, int body) {
    setTargets(split, repeat.greedy() ? body : length, repeat.greedy() ? length : body);
  }

  private void lookaround(Lookaround lookaround) {
    int register = registerCount;
    registerCount += 2;
    GroupRange groups = lookaround.groups();
    emit(Opcode.LOOK_START, register, 2 * groups.from(), 2 * groups.to());
    boolean outerDirection = backward;
    backward = lookaround.behind();
    int split =
        lookaround.negated()
            ? split(before(lookaround.body(), Preview.ANYTHING), Preview.ANYTHING)
            : PENDING;
    int body = length;
    node(lookaround.body(), Preview.ANYTHING);
    emit(Opcode.LOOK_END, register);
    if (lookaround.negated()) {
      emit(Opcode.FAIL);
      setTargets(split, body, length);
    }
    backward = outerDirection;
  }

  private Preview before(PatternNode node, Preview after) {
    return backward ? Preview.ANYTHING : Preview.before(node, after);
  }

  /** Returns the instruction's address, for {@link #setTargets}. */
  private int split(Preview first, Preview second) {
    int address = length;
    emit(Opcode.SPLIT, offsetOf(first), PENDING, offsetOf(second), PENDING);
    return address;
  }

  private void setTargets(int split, int first, int second) {
    code[split + 2] = first;
    code[split + 4] = second;
  }

  /** Returns the address at which to store the target. */
  private int jump() {
    emit(Opcode.JUMP, PENDING);
    return length - 1;
  }

  private int classIndex(CodePointSet set) {
    classes.add(new CharacterClass(set, tree.unicode()));
    return classes.size() - 1;
  }

  private int offsetOf(Preview preview) {
    int next = previews.size() * Preview.WORDS;
    Integer known = previews.putIfAbsent(preview, next);
    return known == null ? next : known;
  }

  private void emit(int... words) {
    progress.accept(PatternLimits.NODE_BYTES);
    if (length + words.length > code.length) {
      if (length > PatternLimits.MAX_PROGRAM_INTS) {
        throw InvalidPatternException.in(source, 0, "Too large to compile; split it into several");
      }
      code = Arrays.copyOf(code, 2 * code.length);
    }
    System.arraycopy(words, 0, code, length, words.length);
    length += words.length;
  }
}
