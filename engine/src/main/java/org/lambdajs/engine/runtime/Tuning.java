package org.lambdajs.engine.runtime;

/** Every number that trades one cost for another. */
public final class Tuning {
  // Values and objects

  /** A shorter concatenation is copied at once, which costs less than a rope's node. */
  public static final int MIN_ROPE_LENGTH = 24;

  /** Room beyond what a constructor is seen to assign, for what is added elsewhere. */
  public static final int SLACK = 8;

  /** Enough constructions to see the usual variants, and few enough to waste little. */
  public static final int SLACK_CONSTRUCTIONS = 7;

  /** Most objects that start as <code>{}</code> get a handful of properties. */
  public static final int EMPTY_LITERAL_SLOTS = 4;

  /** Past this, a chain of shapes costs more than the caches gain. */
  public static final int MAX_SHAPE_PROPERTIES = 1_024;

  /** An object that gains more new computed names than this is a hash table. */
  public static final int MAX_COMPUTED_PROPERTIES = 32;

  /** So is one that adds a name, for the first time, to a shape with this many successors. */
  public static final int MAX_COMPUTED_TRANSITIONS = 512;

  /** A larger shape's tables may be collected, as each shape on its path could have its own. */
  public static final int MAX_FIRMLY_CACHED_PROPERTIES = 32;

  /** Bounds what a prototype remembers about the names that were looked up in it. */
  public static final int MAX_WATCHED_NAMES = 16_384;

  /**
   * A realm holds on to so many global names before it lets go of those that mean nothing in it.
   */
  public static final int MAX_UNBOUND_GLOBALS = 4_096;

  /** A store further than this past an array's end makes it sparse. */
  public static final int MAX_ARRAY_GAP = 1 << 14;

  /** As above for other objects, whose indexes are more often ids. */
  public static final int MAX_OBJECT_GAP = 32;

  /** An unused dense slot costs about a sixteenth of a sparse entry. */
  public static final int MAX_SLOTS_PER_ELEMENT = 16;

  /** {@code new Array(n)} is usually filled, unless n is so large that it only sets a length. */
  public static final int MAX_PREALLOCATED_LENGTH = 1 << 25;

  /** Keeps a store's growth within an int. */
  public static final int MAX_DENSE_LENGTH = 1 << 30;

  /** Chance doesn't put so many keys of a Map in one bucket, so the table changes its hash. */
  public static final int MAX_HASH_CHAIN = 16;

  /** Moving fewer elements than this costs less than reaching them through a queue's offset. */
  public static final int MIN_QUEUE_LENGTH = 2_048;

  /** An array that is edited near its front only now and then keeps its faster, dense store. */
  public static final int EDITS_BEFORE_QUEUE = 16;

  /**
   * Shortcuts look at so many prototypes, and leave longer chains to code that charges for them.
   */
  public static final int MAX_UNCHARGED_PROTOTYPES = 256;

  // Calls and limits

  /** About V8's depth. A small Java stack ends sooner, in the same RangeError. */
  public static final int MAX_CALL_DEPTH = 10_000;

  /** Above what V8 takes, and small enough to allocate without a second thought. */
  public static final int MAX_ARGUMENTS = 1 << 20;

  /** Far beyond real data, and it keeps the search for cycles in {@code JSON.stringify} short. */
  public static final int MAX_JSON_DEPTH = 10_000;

  /** As in V8. */
  public static final int MAX_TRACE_FRAMES = 10;

  /** Work between two looks at the interrupt flag: some microseconds. */
  public static final int POLL_INTERVAL = 1 << 12;

  /**
   * With fewer steps left, compiled code tests the limit at each step instead of after a batch. It
   * is more than can go by before running code hears of it: three polls' worth and two turns.
   */
  public static final int AMPLE_STEPS = 8 * POLL_INTERVAL;

  /** A parser or compiler builds this much between two looks at the limits: under a millisecond. */
  public static final int BYTES_PER_LOOK = 1 << 16;

  /** Comparing or hashing a shorter string takes no longer than some turns of a loop. */
  public static final int MIN_CHARGED_LENGTH = 1 << 10;

  /** Work that can't be stopped is not begun if it would end later than this after the deadline. */
  public static final long MAX_OVERRUN_NANOS = 10_000_000;

  /** What such work is expected to take. */
  public static final int NANOS_PER_UNIT = 10;

  /** After so much work, under a millisecond's, what a first use needed is taken to be loaded. */
  public static final int WORK_WHILE_LOADING = 4 * POLL_INTERVAL;

  /** The most of one call's time that is put down to loading; ICU4J takes a tenth of it. */
  public static final long MAX_LOADING_NANOS = 5_000_000_000L;

  /** How fast a large array is cleared and filled, with the faults of its fresh pages. */
  public static final int BYTES_PER_NANO = 2;

  /** The deepest stack of frames of this size takes 10 MB. */
  public static final int MAX_FREE_FRAME_VALUES = 256;

  /** Built-ins may do this many units of work for each step that a call is allowed. */
  public static final int WORK_PER_STEP = 100;

  /** What leaving compiled code is charged, for the turns that its loops had not reported. */
  public static final int EXIT_WORK = 32;

  /** What an overflow is charged, for probing and unwinding the stack. */
  public static final int OVERFLOW_WORK = 2_048;

  /** Shallower script stacks can't have used up a thread's stack, so probing them is waste. */
  public static final int UNPROBED_DEPTH = 32;

  /** So many interpreted calls use up about half of the room that a probe of the stack proves. */
  public static final int CALLS_PER_PROBE = 16;

  // The code cache

  /** Enough for the rules and templates of a large application. */
  public static final int MAX_CACHED_SOURCES = 2_048;

  /** Trees, scopes and bytecode take some tens of bytes for each character. */
  public static final int MAX_CACHED_SOURCE_CHARS = 4 << 20;

  // Tiers

  /** Calls and loop turns before a function gets a profile, which run-once code never needs. */
  public static final int PROFILE_THRESHOLD = 8;

  /** Calls and loop turns before compiling, which costs as much as some thousand of them. */
  public static final int COMPILE_THRESHOLD = 2_000;

  /** Turns of one loop before it is compiled on its own and entered in the middle. */
  public static final int LOOP_THRESHOLD = 2_000;

  /**
   * A function with more instances than this is probably a rule or library in short-lived realms.
   */
  public static final int UNSHARED_INSTANCES = 4;

  /** Runs of one section of a hot function before it is compiled. Its feedback is there already. */
  public static final int SECTION_THRESHOLD = 100;

  /** So many ints of bytecode mostly fit a class, and leave HotSpot room to inline its helpers. */
  public static final int SECTION_SIZE = 640;

  /** Calls and loop turns of portable code in one realm that take as long as compiling for it. */
  public static final int BINDING_THRESHOLD = 50_000;

  /** As above under {@code compile=always}, where one run should meet both kinds of code. */
  public static final int EAGER_BINDING_THRESHOLD = 16;

  /** Portable code takes several Java frames for a call, so deeper calls are interpreted. */
  public static final int MAX_PORTABLE_DEPTH = 100;

  /**
   * Portable code checks each prototype on the way to a property; more cost as much as a search.
   */
  public static final int MAX_PORTABLE_CHAIN = 5;

  /** Under {@code compile=always}: runs of the first class before one is built from feedback. */
  public static final int EAGER_THRESHOLD = 2;

  /** A class costs a millisecond, which a loop around {@code eval} can't pay at every turn. */
  public static final int MAX_EAGER_SCRIPTS = 256;

  /**
   * Exits before code is dropped; it doubles each time. An exit costs microseconds and a new class,
   * which HotSpot must compile again, milliseconds, so one should learn from several causes.
   */
  public static final int EXITS_BEFORE_RECOMPILING = 32;

  /** Runs in the interpreter before dropped code is compiled again; it doubles each time. */
  public static final int RECOMPILE_DELAY = 100;

  /** More ints of bytecode than this never fit {@link #MAX_METHOD_BYTES}, even with cold parts. */
  public static final int MAX_COMPILED_SIZE = 12_000;

  /** A graph of more nodes never fits {@link #MAX_METHOD_BYTES}, and isn't worth writing out. */
  public static final int MAX_NODES = 4_000;

  /** After this many classes for one entry, it no longer guesses. */
  public static final int MAX_RECOMPILATIONS = 24;

  /** A longer chain of shape guards loses to a look-up. */
  public static final int MAX_POLYMORPHISM = 6;

  /** A site with this many cases that has guessed wrong before gets a general path as well. */
  public static final int OPEN_POLYMORPHISM = 3;

  /** HotSpot leaves a larger method to its own interpreter, which is slower than ours. */
  public static final int MAX_METHOD_BYTES = 8_000;

  /** Callees of up to this many ints of bytecode are inlined. */
  public static final int MAX_INLINED_SIZE = 220;

  /** Callees this small are no larger inlined than called. */
  public static final int TINY_FUNCTION_SIZE = 30;

  /** Stops inlining while HotSpot still has room for our helpers within its 8,000 bytes. */
  public static final int INLINING_NODE_BUDGET = 500;

  /** Deeper chains rarely fit the budget, and make every exit longer. */
  public static final int MAX_INLINING_DEPTH = 6;

  /** For each service of Intl: some megabytes at worst. It is a power of two. */
  public static final int CACHED_FORMATTERS = 256;

  /**
   * An object of a checkpoint whose properties lead to so many parts copies each when it is first
   * read. That makes it a dictionary, whose slower reads in portable code the saving must outweigh.
   */
  public static final int MIN_DEFERRED_PARTS = 256;

  private Tuning() {}

  /** Growing by half keeps appending linear. */
  public static int grownCapacity(int needed) {
    return needed + (needed >> 1) + 3;
  }

  /** Named properties come a few at a time. */
  public static int grownOverflow(int needed) {
    return needed + (needed >> 1) + 2;
  }
}
