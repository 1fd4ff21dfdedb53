package org.lambdajs.engine.regexp;

import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.regexp.pattern.PatternFlags;
import org.lambdajs.engine.regexp.pattern.PatternLimits;
import org.lambdajs.engine.regexp.pattern.PatternParser;
import org.lambdajs.engine.regexp.pattern.PatternTree;

/**
 * A regular expression, ready for a {@link PatternMatcher}. Thread-safe, and shared by all realms.
 */
public final class CompiledPattern {
  private static final PatternCache CACHE = new PatternCache(PatternLimits.MAX_CACHE_BYTES);

  private final String source;
  private final int flags;
  private final Program program;
  private final List<String> groupNames;
  private final int[][] groupsOfName;

  CompiledPattern(String source, int flags, IntConsumer progress) {
    PatternTree tree = PatternParser.parse(source, flags, progress);
    this.source = source;
    this.flags = flags;
    this.program = ProgramBuilder.build(tree, source, progress);
    this.groupNames = List.copyOf(tree.namedGroups().keySet());
    this.groupsOfName = new int[groupNames.size()][];
    int name = 0;
    for (List<Integer> groups : tree.namedGroups().values()) {
      groupsOfName[name] = new int[groups.size()];
      for (int i = 0; i < groups.size(); i++) {
        groupsOfName[name][i] = groups.get(i);
      }
      name++;
    }
  }

  /** Compiles a pattern or finds it in the cache. Throws {@link InvalidPatternException}. */
  public static CompiledPattern compile(String source, String flags) {
    return compile(source, PatternFlags.parse(flags), bytes -> {});
  }

  /**
   * The same, for {@link PatternFlags} bits. {@code progress} hears of the bytes built, and may
   * stop the work by throwing.
   */
  public static CompiledPattern compile(String source, int flags, IntConsumer progress) {
    return CACHE.get(source, flags, progress);
  }

  /** Returns the pattern if it was used lately, so that a caller can prepare for compiling. */
  public static @Nullable CompiledPattern cached(String source, int flags) {
    return CACHE.getIfRecent(source, flags);
  }

  /** Throws {@link InvalidPatternException} for an early error, without compiling or caching. */
  public static void validate(String source, String flags, IntConsumer progress) {
    PatternParser.validate(source, PatternFlags.parse(flags), progress);
  }

  /** The pattern as it was given. */
  public String source() {
    return source;
  }

  /** The {@link PatternFlags} bits. */
  public int flags() {
    return flags;
  }

  /** Whether any of the {@link PatternFlags} bits in {@code mask} is set. */
  public boolean hasFlag(int mask) {
    return (flags & mask) != 0;
  }

  /** The number of groups, counting the whole match as group 0. */
  public int groupCount() {
    return program.groupCount;
  }

  /** The distinct group names, in the order in which they first appear. */
  public List<String> groupNames() {
    return groupNames;
  }

  /** How many groups, all in different alternatives, have the name at {@code nameIndex}. */
  public int groupCountOfName(int nameIndex) {
    return groupsOfName[nameIndex].length;
  }

  /** The number of the {@code occurrence}-th group that has the name at {@code nameIndex}. */
  public int groupOfName(int nameIndex, int occurrence) {
    return groupsOfName[nameIndex][occurrence];
  }

  /** Roughly how much memory this pattern holds. */
  public long estimatedBytes() {
    return 2L * source.length() + 64L * groupNames.size() + program.estimatedBytes();
  }

  Program program() {
    return program;
  }

  @Override
  public String toString() {
    return "/" + source + "/" + PatternFlags.format(flags);
  }
}
