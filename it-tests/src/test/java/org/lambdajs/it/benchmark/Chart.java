package org.lambdajs.it.benchmark;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Draws the geometric means of a page of {@link Report} tables as bars, in SVG. */
final class Chart {
  private static final int WIDTH = 720;
  private static final int LABEL_WIDTH = 170;
  private static final int LONGEST_BAR = 430;
  private static final int ROW_HEIGHT = 26;
  private static final Pattern RATIO = Pattern.compile("\\(([\\d.]+)x\\)(, .*)?");

  /** {@code note} says how many programs the mean covers, when that is not all. */
  private record Bar(String engine, double ratio, String note) {}

  private record Group(String title, List<Bar> bars) {}

  private Chart() {}

  static String of(String markdown) {
    List<Group> groups = groupsIn(markdown);
    if (groups.isEmpty()) {
      throw new IllegalArgumentException("the page has no table with a geometric mean");
    }
    double longest =
        groups.stream()
            .flatMap(group -> group.bars.stream())
            .mapToDouble(Bar::ratio)
            .max()
            .orElseThrow();
    StringBuilder body = new StringBuilder();
    int y = 0;
    for (Group group : groups) {
      y += ROW_HEIGHT;
      body.append(
          text(
              12,
              y,
              " font-weight=\"bold\"",
              group.title + ": time as a multiple of LambdaJS's (shorter is faster)"));
      for (Bar bar : group.bars) {
        y += ROW_HEIGHT;
        body.append(draw(bar, y, (int) Math.round(LONGEST_BAR * bar.ratio / longest)));
      }
      y += ROW_HEIGHT / 2;
    }
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" font-family="sans-serif" font-size="14">
        <rect width="100%%" height="100%%" fill="#fff"/>
        %s</svg>
        """
        .formatted(WIDTH, y + ROW_HEIGHT / 2, body);
  }

  private static String draw(Bar bar, int y, int length) {
    String colour = bar.engine.equals(Contender.LAMBDAJS.label) ? "#1f6feb" : "#9aa4af";
    return text(LABEL_WIDTH - 10, y, " text-anchor=\"end\"", bar.engine)
        + "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"18\" fill=\"%s\"/>\n"
            .formatted(LABEL_WIDTH, y - 14, length, colour)
        + text(LABEL_WIDTH + length + 8, y, "", Report.format(bar.ratio) + bar.note);
  }

  private static String text(int x, int y, String attributes, String content) {
    String escaped = content.replace("&", "&amp;").replace("<", "&lt;");
    return "<text x=\"%s\" y=\"%s\"%s>%s</text>\n".formatted(x, y, attributes, escaped);
  }

  private static List<Group> groupsIn(String markdown) {
    List<Group> groups = new ArrayList<>();
    String title = "";
    List<String> engines = List.of();
    for (String line : markdown.lines().toList()) {
      if (line.startsWith("#")) {
        title = line.replaceFirst("#+ ", "");
      } else if (line.startsWith("| " + Report.TIMES_HEADING)) {
        engines = cells(line);
      } else if (line.startsWith("| " + Report.MEAN_HEADING)) {
        groups.add(new Group(title, bars(engines, cells(line))));
      }
    }
    return groups;
  }

  private static List<Bar> bars(List<String> engines, List<String> means) {
    List<Bar> bars = new ArrayList<>(List.of(new Bar(engines.get(0), 1, "")));
    for (int i = 1; i < means.size(); i++) {
      Matcher ratio = RATIO.matcher(means.get(i));
      if (ratio.find() && !engines.get(i).startsWith(Contender.LAMBDAJS.label)) {
        bars.add(
            new Bar(
                engines.get(i),
                Double.parseDouble(ratio.group(1)),
                requireNonNullElse(ratio.group(2), "")));
      }
    }
    bars.sort(Comparator.comparingDouble(Bar::ratio));
    return bars;
  }

  /** Those after the row's heading. */
  private static List<String> cells(String row) {
    return Arrays.stream(row.split("\\|")).skip(2).map(String::strip).toList();
  }
}
