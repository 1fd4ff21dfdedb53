package org.lambdajs.jsr223.coverage;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.Location;
import org.lambdajs.engine.runtime.error.SourceMap;
import org.lambdajs.engine.runtime.module.ModuleLoader;

/** Sorts the counts of compiled sources into the author's files. */
final class LcovReport {
  private final Map<String, FileCoverage> files = new TreeMap<>();

  /** The realm gives the module loader, which has source maps and the real paths of files. */
  void add(CoveredSource covered, Realm realm) {
    new Placing(covered, realm).addAll();
  }

  String text() {
    StringBuilder out = new StringBuilder();
    files.forEach((path, file) -> file.writeLcov(path, out));
    return out.toString();
  }

  private record Line(FileCoverage file, int number) {}

  private record Spot(FileCoverage file, FileCoverage.Place place) {}

  /** The work for one source. */
  private final class Placing {
    private final CoveredSource covered;
    private final Realm realm;
    private final Map<String, FileCoverage> filesByName = new HashMap<>();
    private final @Nullable SourceMap map;

    Placing(CoveredSource covered, Realm realm) {
      this.covered = covered;
      this.realm = realm;
      this.map = Location.mapOf(realm, covered.source, covered.fileName);
    }

    void addAll() {
      Map<Line, Long> lines = new HashMap<>();
      for (CoveredSource.Point statement : covered.statements) {
        Spot spot = spotOf(statement.offset(), new HashMap<>());
        if (spot != null) {
          lines.merge(new Line(spot.file, spot.place.line()), statement.count().sum(), Math::max);
        }
      }
      lines.forEach((line, count) -> line.file.lines.merge(line.number, count, Long::sum));
      Map<Spot, Integer> ranks = new HashMap<>();
      for (CoveredSource.Point function : covered.functions) {
        Spot spot = spotOf(function.offset(), ranks);
        if (spot != null) {
          String renamed = map == null ? null : map.nameAt(covered.source, function.offset());
          boolean isOwnName = covered.source.text().startsWith(function.name(), function.offset());
          String name =
              renamed != null && isOwnName && !function.name().isEmpty()
                  ? renamed
                  : function.name();
          spot.file.addFunction(spot.place, name, function.count().sum());
        }
      }
      ranks.clear();
      for (CoveredSource.Branch branch : covered.branches) {
        Spot spot = spotOf(branch.offset(), ranks);
        for (int arm = 0; spot != null && arm < branch.arms().size(); arm++) {
          spot.file.addArm(spot.place.ofArm(arm), branch.arms().get(arm).sum());
        }
      }
    }

    /** Null for code that a bundler added, and for a source that has no name. */
    private @Nullable Spot spotOf(int offset, Map<Spot, Integer> ranks) {
      SourceMap.Place original =
          map == null ? null : map.find(covered.source, offset, covered.fileName);
      Location at = new Location("", covered.fileName, covered.source, offset, original, false);
      if ((map != null && original == null) || at.fileName().startsWith("<")) {
        return null;
      }
      FileCoverage file = filesByName.computeIfAbsent(at.fileName(), this::fileNamed);
      Spot first = new Spot(file, new FileCoverage.Place(at.line(), at.column(), 0, 0));
      int rank = ranks.merge(first, 1, Integer::sum) - 1;
      return new Spot(file, new FileCoverage.Place(at.line(), at.column(), rank, 0));
    }

    private FileCoverage fileNamed(String name) {
      return files.computeIfAbsent(pathOf(name), unused -> new FileCoverage());
    }

    /** A tool that shows the report must find the file, wherever the loader's root is. */
    private String pathOf(String name) {
      ModuleLoader loader = realm.agent.host.moduleLoader();
      try {
        URI url = URI.create(loader == null ? "" : loader.url(name));
        boolean isFile = "file".equals(url.getScheme()) && Files.isRegularFile(Path.of(url));
        return isFile ? Path.of(url).toString() : name;
      } catch (IllegalArgumentException notAPath) {
        return name;
      }
    }
  }
}
