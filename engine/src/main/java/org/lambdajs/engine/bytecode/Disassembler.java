package org.lambdajs.engine.bytecode;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.StringJoiner;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.FunctionKind;
import org.lambdajs.engine.runtime.operation.RegExpSite;
import org.lambdajs.engine.runtime.value.NumberPrinter;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Symbol;

/** Prints bytecode for people. */
public final class Disassembler {
  private static final int MAX_STRING_CHARS = 40;

  private final StringBuilder out;
  private final FunctionCode function;
  private final Bytecode bytecode;

  private Disassembler(StringBuilder out, FunctionCode function) {
    this.out = out;
    this.function = function;
    this.bytecode = function.bytecode();
  }

  /** The listing of a function, followed by those of the functions in it. */
  public static String print(FunctionCode function) {
    StringBuilder out = new StringBuilder();
    new Disassembler(out, function).printFunction();
    return out.toString();
  }

  private void printFunction() {
    out.append(nameOf(function))
        .append(" at ")
        .append(place(function.start()))
        .append(" (parameters: ")
        .append(bytecode.parameterCount())
        .append(", registers: ")
        .append(bytecode.registerCount())
        .append(")\n");
    int[] code = bytecode.code();
    int shownLine = 0;
    for (int pc = 0; pc < code.length; pc += Opcode.of(code[pc]).length(code, pc)) {
      int line = function.source().line(function.sourceOffset(pc));
      out.append(String.format("%8s %5d  ", line == shownLine ? "" : "line " + line, pc));
      shownLine = line;
      printInstruction(pc);
    }
    int[] handlers = bytecode.handlers();
    for (int i = 0; i < handlers.length; i += Bytecode.HANDLER_SIZE) {
      out.append("  catch @" + handlers[i] + " to @" + handlers[i + 1])
          .append(" at @" + handlers[i + Bytecode.HANDLER_TARGET])
          .append(" in r" + handlers[i + Bytecode.HANDLER_REGISTER] + "\n");
    }
    for (FunctionInfo nested : bytecode.nestedFunctions()) {
      out.append('\n');
      new Disassembler(out, (FunctionCode) nested).printFunction();
    }
  }

  private void printInstruction(int pc) {
    int[] code = bytecode.code();
    Opcode opcode = Opcode.of(code[pc]);
    String layout = opcode.layout();
    StringJoiner operands = new StringJoiner(", ", " ", "").setEmptyValue("");
    for (int i = 0; i < layout.length(); i++) {
      int operand = code[pc + 1 + i];
      operands.add(
          switch (layout.charAt(i)) {
            case 'd', 's' -> source(operand);
            case 'k' -> source(~operand);
            case 't' -> "@" + operand;
            case 'n' -> list(pc + 2 + i, operand);
            default -> immediate(opcode, i, operand);
          });
    }
    out.append(opcode).append(operands).append('\n');
  }

  private String immediate(Opcode opcode, int index, int operand) {
    if (opcode == Opcode.OPERATION) {
      return Operation.of(operand).name();
    }
    if (opcode == Opcode.NEW_CLOSURE) {
      return nameOf(bytecode.nestedFunctions()[operand]);
    }
    if ((opcode == Opcode.GET_GLOBAL && index == 1)
        || (opcode == Opcode.SET_GLOBAL && index == 0)) {
      return bytecode.globalNames()[operand];
    }
    return (opcode == Opcode.LOOP ? "@" : "") + operand;
  }

  private String list(int start, int count) {
    StringJoiner sources = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < count; i++) {
      sources.add(source(bytecode.code()[start + i]));
    }
    return sources.toString();
  }

  private String source(int operand) {
    if (operand >= 0) {
      return "r" + operand;
    }
    Object constant = bytecode.constants()[~operand];
    if (constant instanceof String text) {
      String shown =
          text.length() > MAX_STRING_CHARS ? text.substring(0, MAX_STRING_CHARS) + "..." : text;
      return '"' + shown.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
    if (constant instanceof Double number) {
      return number.equals(-0.0) ? "-0" : NumberPrinter.print(number);
    }
    if (constant instanceof Long || constant instanceof BigInteger) {
      return constant + "n";
    }
    if (constant instanceof int[] numbers) {
      return Arrays.toString(numbers);
    }
    boolean isValue =
        constant instanceof Integer
            || constant instanceof Boolean
            || constant instanceof Root
            || constant instanceof Symbol
            || constant instanceof RegExpSite;
    return isValue ? constant.toString() : "<" + constant.getClass().getSimpleName() + ">";
  }

  private static String nameOf(FunctionInfo info) {
    if (info.kind() == FunctionKind.TOP_LEVEL) {
      return "top level";
    }
    return "function " + (info.name().isEmpty() ? "<anonymous>" : info.name());
  }

  private String place(int offset) {
    return function.source().line(offset) + ":" + function.source().column(offset);
  }
}
