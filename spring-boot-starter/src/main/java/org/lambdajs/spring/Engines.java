package org.lambdajs.spring;

import java.io.Writer;
import java.util.function.Consumer;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Makes engines whose output goes to the application's log. */
final class Engines {
  private static final String LOGGER_PREFIX = "org.lambdajs.script.";

  private final ScriptEngineFactory factory;

  Engines(ScriptEngineFactory factory) {
    this.factory = factory;
  }

  ScriptEngine create(String logName) {
    Log log = LogFactory.getLog(LOGGER_PREFIX + logName.replace('/', '.'));
    ScriptEngine engine = factory.getScriptEngine();
    engine.getContext().setWriter(new LogWriter(log::info));
    engine.getContext().setErrorWriter(new LogWriter(log::warn));
    return engine;
  }

  /** The engine writes each message whole, so threads can share this without a buffer. */
  private static final class LogWriter extends Writer {
    private final Consumer<String> log;

    LogWriter(Consumer<String> log) {
      this.log = log;
    }

    @Override
    public void write(String message) {
      log.accept(message.stripTrailing());
    }

    @Override
    public void write(char[] characters, int offset, int length) {
      write(new String(characters, offset, length));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
