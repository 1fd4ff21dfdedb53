package org.lambdajs.engine.runtime.error;

import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.FunctionInstance;

/** A place in a script, and the function that it lies in (empty at the top level). */
public record Location(String functionName, String fileName, Source source, int offset) {
  public static Location of(FunctionInstance function, int pc) {
    FunctionInfo info = function.info;
    int offset = info.sourceOffset(pc);
    return new Location(
        info.name(), function.script.fileName(), info.source(), offset < 0 ? info.start() : offset);
  }

  public int line() {
    return source.line(offset);
  }

  public int column() {
    return source.column(offset);
  }

  @Override
  public String toString() {
    String place = fileName + ":" + line() + ":" + column();
    return functionName.isEmpty() ? place : functionName + " (" + place + ")";
  }
}
