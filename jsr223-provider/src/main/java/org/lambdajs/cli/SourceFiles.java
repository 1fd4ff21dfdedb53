package org.lambdajs.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.lambdajs.engine.runtime.error.Spelling;
import org.lambdajs.jsr223.text.SourceDecoder;

/** Reads the files that the user names. */
record SourceFiles(InputStream in, Charset encoding) {
  static final String STANDARD_INPUT = "-";

  private static final String ENCODING_ADVICE =
      "save the file as UTF-8, or name its encoding, as in --encoding windows-1252";

  static String displayName(String file) {
    return file.equals(STANDARD_INPUT) ? "<stdin>" : file;
  }

  String read(String file) throws IOException {
    String reason;
    try {
      byte[] bytes =
          file.equals(STANDARD_INPUT) ? in.readAllBytes() : Files.readAllBytes(Path.of(file));
      return SourceDecoder.decode(bytes, encoding, ENCODING_ADVICE);
    } catch (NoSuchFileException e) {
      reason = whyMissing(new File(file));
    } catch (AccessDeniedException e) {
      reason = "permission is denied";
    } catch (IOException | InvalidPathException e) {
      reason = new File(file).isDirectory() ? "it is a directory; name a file" : e.getMessage();
    }
    throw new IOException("cannot read " + displayName(file) + ": " + reason);
  }

  private static String whyMissing(File file) {
    File directory = file.getAbsoluteFile().getParentFile();
    String[] listing = directory == null ? null : directory.list();
    if (listing == null) {
      return "there is no directory " + directory + "; check the path";
    }
    List<String> siblings = List.of(listing);
    String meant =
        siblings.contains(file.getName() + ".js")
            ? file.getName() + ".js"
            : Spelling.nearest(file.getName(), siblings);
    return "there is no such file in "
        + directory
        + (meant == null
            ? "; check the path"
            : "; did you mean " + new File(file.getParentFile(), meant) + "?");
  }
}
