package org.lambdajs.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.util.StringUtils;

/** Finds the scripts under the configured locations, and names them. */
final class ScriptFiles {
  static final String DEFAULT_LOCATION = "classpath:scripts/";

  /** JavaScript comes first, since it may be the output of the TypeScript beside it. */
  private static final List<String> EXTENSIONS = List.of(".js", ".ts", ".mts", ".cts");

  private final ResourcePatternResolver resolver;
  private final List<String> locations;

  ScriptFiles(ResourcePatternResolver resolver, List<String> locations) {
    this.resolver = resolver;
    this.locations = locations;
  }

  Map<String, Resource> find() {
    Map<String, Resource> files = new TreeMap<>();
    for (String location : locations) {
      try {
        if (!addAll(asFolder(location), files) && !location.equals(DEFAULT_LOCATION)) {
          throw new IllegalArgumentException(
              "lambdajs.scripts.locations lists " + location + ", which doesn't exist");
        }
      } catch (IOException e) {
        throw new UncheckedIOException("The scripts in " + location + " can't be listed", e);
      }
    }
    return files;
  }

  private boolean addAll(String location, Map<String, Resource> files) throws IOException {
    boolean exists = false;
    for (Resource folder : resolver.getResources(location)) {
      if (folder.exists()) {
        exists = true;
        String root = asFolder(addressOf(folder));
        for (String extension : EXTENSIONS) {
          addAll(root, extension, files);
        }
      }
    }
    return exists;
  }

  private void addAll(String root, String extension, Map<String, Resource> files)
      throws IOException {
    for (Resource file : resolver.getResources(root + "**/*" + extension)) {
      String address = addressOf(file);
      String path = address.substring(root.length(), address.length() - extension.length());
      boolean hasOnlyTypes = path.endsWith(".d") && !extension.equals(".js");
      if (!hasOnlyTypes) {
        files.putIfAbsent(file.isFile() ? path : StringUtils.uriDecode(path, UTF_8), file);
      }
    }
  }

  /** A file has many URLs, so it is named by its absolute path. */
  private static String addressOf(Resource resource) throws IOException {
    return resource.isFile()
        ? "file:" + StringUtils.cleanPath(resource.getFile().getAbsolutePath())
        : resource.getURL().toString();
  }

  private static String asFolder(String location) {
    return location.endsWith("/") ? location : location + "/";
  }

  static String fileNameOf(String name, Resource file) {
    return name + "." + StringUtils.getFilenameExtension(file.getFilename());
  }
}
