package org.lambdajs.jsr223.coverage;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The counts for one of the author's files, summed over all the sources that came from it. */
final class FileCoverage {
  /**
   * Where a function or an arm of a branch is.
   *
   * @param rank tells those apart that one source has at one place
   */
  record Place(int line, int column, int rank, int arm) {
    static final Comparator<Place> IN_ORDER =
        Comparator.comparingInt(Place::line)
            .thenComparingInt(Place::column)
            .thenComparingInt(Place::rank)
            .thenComparingInt(Place::arm);

    Place ofArm(int index) {
      return new Place(line, column, rank, index);
    }
  }

  final Map<Integer, Long> lines = new TreeMap<>();
  private final Map<Place, Long> functions = new TreeMap<>(Place.IN_ORDER);
  private final Map<Place, String> names = new HashMap<>();
  private final Map<Place, Long> arms = new TreeMap<>(Place.IN_ORDER);

  /** Readers of LCOV want a count for each line that has a function or a branch. */
  private final Map<Integer, Long> linesWithoutStatement = new HashMap<>();

  void addFunction(Place place, String name, long count) {
    functions.merge(place, count, Long::sum);
    names.putIfAbsent(place, name);
    linesWithoutStatement.merge(place.line, functions.getOrDefault(place, 0L), Math::max);
  }

  void addArm(Place place, long count) {
    arms.merge(place, count, Long::sum);
    linesWithoutStatement.merge(place.line, arms.getOrDefault(place, 0L), Math::max);
  }

  void writeLcov(String path, StringBuilder out) {
    out.append("TN:\nSF:").append(path.replaceAll("\\p{Cc}", "_")).append('\n');
    Set<String> taken = new HashSet<>();
    StringBuilder calls = new StringBuilder();
    functions.forEach(
        (place, count) -> {
          String name = uniqueName(place, taken);
          out.append("FN:" + place.line + "," + name + "\n");
          calls.append("FNDA:" + count + "," + name + "\n");
        });
    writeTotals("FN", functions.values(), out.append(calls));
    int block = -1;
    for (Map.Entry<Place, Long> each : arms.entrySet()) {
      Place place = each.getKey();
      block += place.arm == 0 ? 1 : 0;
      out.append(
          "BRDA:" + place.line + "," + block + "," + place.arm + "," + each.getValue() + "\n");
    }
    writeTotals("BR", arms.values(), out);
    linesWithoutStatement.forEach(lines::putIfAbsent);
    lines.forEach((line, count) -> out.append("DA:" + line + "," + count + "\n"));
    writeTotals("L", lines.values(), out);
    out.append("end_of_record\n");
  }

  /** LCOV knows a function only by its name, which ends at a comma. */
  private String uniqueName(Place place, Set<String> taken) {
    String name = names.getOrDefault(place, "").replaceAll("[,\\s\\p{Cc}]", "_");
    if (!name.isEmpty() && taken.add(name)) {
      return name;
    }
    String rank = place.rank == 0 ? "" : ":" + place.rank;
    return (name.isEmpty() ? "anonymous" : name) + "@" + place.line + ":" + place.column + rank;
  }

  private static void writeTotals(String kind, Collection<Long> counts, StringBuilder out) {
    out.append(kind + "F:" + counts.size() + "\n");
    out.append(kind + "H:" + counts.stream().filter(count -> count > 0).count() + "\n");
  }
}
