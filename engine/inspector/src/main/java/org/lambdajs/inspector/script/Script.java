package org.lambdajs.inspector.script;

import java.util.Map;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.inspector.wire.Connection;
import org.lambdajs.inspector.wire.Json;
import org.lambdajs.inspector.wire.Params;

/** A text under one name: the same script in every realm, however often it is compiled. */
public final class Script {
  /** Every realm appears as this one context. */
  public static final int CONTEXT = 1;

  public final String id;

  /** What the host or the module loader calls it. */
  public final String name;

  /** Empty if it has no name. */
  public final String url;

  /** Empty if it has no sound map. */
  public final String sourceMapUrl;

  public final String hash;

  final FunctionCode code;

  Script(String id, String name, String hash, FunctionCode code, Realm realm) {
    this.id = id;
    this.name = name;
    this.hash = hash;
    this.code = code;
    this.url = ScriptUrls.urlOf(realm, code.source(), name);
    this.sourceMapUrl = ScriptUrls.mapUrlOf(realm, code.source(), name);
  }

  public Source source() {
    return code.source();
  }

  /** The protocol counts lines and columns from 0. */
  public int line(int offset) {
    return source().line(offset) - 1;
  }

  public int column(int offset) {
    return source().column(offset) - 1;
  }

  public int offsetOf(Params place) {
    return source().offset(place.count("lineNumber") + 1, place.count("columnNumber", 0) + 1);
  }

  /** As a {@code Debugger.Location}. */
  public Map<String, Object> location(int offset) {
    return Json.object("scriptId", id, "lineNumber", line(offset), "columnNumber", column(offset));
  }

  /** As a {@code Runtime.CallFrame}. */
  public Map<String, Object> callFrame(String function, int offset) {
    Map<String, Object> frame = Json.object("functionName", function, "url", url);
    frame.putAll(location(offset));
    return frame;
  }

  public void announceTo(Connection connection) {
    int end = source().text().length();
    connection.announce(
        "Debugger.scriptParsed",
        "scriptId",
        id,
        "url",
        url,
        "startLine",
        0,
        "startColumn",
        0,
        "endLine",
        line(end),
        "endColumn",
        column(end),
        "executionContextId",
        CONTEXT,
        "executionContextAuxData",
        Json.object("isDefault", true),
        "hash",
        hash,
        "sourceMapURL",
        sourceMapUrl,
        "hasSourceURL",
        source().ownName() != null,
        "isModule",
        code.asModule() != null,
        "length",
        end,
        "scriptLanguage",
        "JavaScript",
        "embedderName",
        url);
  }
}
