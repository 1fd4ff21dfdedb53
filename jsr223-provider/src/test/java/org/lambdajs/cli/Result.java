package org.lambdajs.cli;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;

/** What a run of the command line gave. */
record Result(int status, String out, String err) {
  static Result of(String input, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    int status = Main.run(arguments, in, new PrintWriter(out), new PrintWriter(err));
    return new Result(status, out.toString().replace("\r", ""), err.toString().replace("\r", ""));
  }
}
