package org.lambdajs.it.benchmark;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One suite's outcomes as a Markdown table, with ratios to the first column. */
final class Report {
  static final String TIMES_HEADING = "ms an iteration";
  static final String MEAN_HEADING = "**geometric mean**";

  private final Suite suite;
  private final List<Contender> engines;
  private final Contender baseline;
  private final Map<Program, Map<Contender, Outcome>> rows = new LinkedHashMap<>();

  Report(Suite suite, List<Contender> engines) {
    this.suite = suite;
    this.engines = engines;
    this.baseline = engines.get(0);
  }

  void add(Program program, Map<Contender, Outcome> row) {
    rows.put(program, row);
  }

  String toMarkdown() {
    // The jobs have different units, so a mean over them would say nothing.
    boolean jobs = suite.hasJobs();
    StringBuilder text = new StringBuilder("### " + suite.title + "\n\n");
    text.append("In brackets: the figure over that of ").append(baseline.label).append(".\n\n");
    text.append(line(jobs ? "job" : TIMES_HEADING, engine -> engine.label));
    text.append("|---|").append("--:|".repeat(engines.size())).append('\n');
    for (Program program : rows.keySet()) {
      String heading = jobs ? program.name() + ", " + program.unit().symbol : program.name();
      text.append(line(heading, engine -> cell(program, engine)));
    }
    if (!jobs) {
      text.append(line(MEAN_HEADING, this::mean));
    }
    String failures = failures();
    return text + (failures.isEmpty() ? "" : "\n" + failures);
  }

  /** Three significant digits, which is already more than a second run will repeat. */
  static String format(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3));
    return rounded.setScale(rounded.scale() + 3 - rounded.precision()).toPlainString();
  }

  private String line(String heading, Function<Contender, String> cell) {
    StringJoiner line = new StringJoiner(" | ", "| ", " |\n").add(heading);
    engines.forEach(engine -> line.add(cell.apply(engine)));
    return line.toString();
  }

  private String cell(Program program, Contender engine) {
    if (rows.get(program).get(engine) instanceof Outcome.Missing missing) {
      return missing.label();
    }
    double figure = requireNonNull(figure(program, engine));
    Double base = figure(program, baseline);
    if (engine == baseline
        || base == null
        || program.unit() == Unit.SPEED_UP
        || program.unit() == Unit.HEAD_START
        || program.unit() == Unit.RATIO) {
      return format(figure);
    }
    return format(figure) + " (" + format(figure / base) + "x)";
  }

  /** Over the programs that both this engine and the baseline finished. */
  private String mean(Contender engine) {
    List<Double> figures = new ArrayList<>();
    List<Double> ratios = new ArrayList<>();
    for (Program program : rows.keySet()) {
      Double figure = figure(program, engine);
      Double base = figure(program, baseline);
      if (figure != null && base != null) {
        figures.add(figure);
        ratios.add(figure / base);
      }
    }
    if (figures.isEmpty()) {
      return "n/a";
    }
    return format(Statistics.geometricMean(figures))
        + (engine == baseline ? "" : " (" + format(Statistics.geometricMean(ratios)) + "x)")
        + (figures.size() == rows.size() ? "" : ", " + figures.size() + " of " + rows.size());
  }

  private @Nullable Double figure(Program program, Contender engine) {
    return rows.get(program).get(engine) instanceof Outcome.Measured measured
        ? measured.value() / program.unit().divisor
        : null;
  }

  private String failures() {
    StringBuilder text = new StringBuilder();
    for (Program program : rows.keySet()) {
      for (Contender engine : engines) {
        if (rows.get(program).get(engine) instanceof Outcome.Missing missing
            && !missing.reason().isEmpty()) {
          String reason = missing.reason().replace('`', '\'');
          text.append("- %s on %s: `%s`\n".formatted(program.name(), engine.label, reason));
        }
      }
    }
    return text.toString();
  }
}
