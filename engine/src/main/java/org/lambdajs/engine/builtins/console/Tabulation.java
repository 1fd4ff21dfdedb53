package org.lambdajs.engine.builtins.console;

import static org.lambdajs.engine.runtime.value.Conversions.toStr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.lambdajs.engine.builtins.text.TextBuilder;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.OwnProperties;
import org.lambdajs.engine.runtime.object.Properties;

/** Draws the table of {@code console.table}. */
final class Tabulation {
  private static final String VALUES = "Values";

  private final Realm realm;
  private final List<String> rowNames = new ArrayList<>();

  /** By the column's name, and then by the row's number. */
  private final Map<String, Map<Integer, String>> columns = new LinkedHashMap<>();

  private final Map<Integer, String> primitives = new HashMap<>();

  private Tabulation(Realm realm) {
    this.realm = realm;
  }

  /** {@code chosen} may be an array that names the columns. */
  static String draw(Realm realm, JsObject data, Object chosen) {
    Tabulation table = new Tabulation(realm);
    boolean fixedColumns = chosen instanceof JsArray;
    if (fixedColumns) {
      for (Object name : Properties.listFromArrayLike(realm, chosen)) {
        table.columns.put(toStr(realm, name), new HashMap<>());
      }
    }
    for (Object key : OwnProperties.enumerableKeys(realm, data)) {
      table.addRow(key.toString(), data.get(realm, key), fixedColumns);
    }
    return table.render();
  }

  private void addRow(String name, Object value, boolean fixedColumns) {
    int row = rowNames.size();
    rowNames.add(name);
    if (!(value instanceof JsObject object)) {
      primitives.put(row, cell(value));
      return;
    }
    for (Object key : OwnProperties.enumerableKeys(realm, object)) {
      if (!fixedColumns) {
        columns.putIfAbsent(key.toString(), new HashMap<>());
      }
      Map<Integer, String> column = columns.get(key.toString());
      if (column != null) {
        column.put(row, cell(object.get(realm, key)));
      }
    }
  }

  private String cell(Object value) {
    String text = Inspector.inspect(realm, value, 0);
    return text.indexOf('\n') < 0 ? text : Inspector.inspect(realm, value, -1).replace('\n', ' ');
  }

  private String render() {
    List<List<String>> all = new ArrayList<>();
    all.add(new ArrayList<>(List.of("(index)")));
    all.get(0).addAll(rowNames);
    for (Map.Entry<String, Map<Integer, String>> column : columns.entrySet()) {
      all.add(cells(column.getKey(), column.getValue()));
    }
    if (!primitives.isEmpty()) {
      all.add(cells(VALUES, primitives));
    }
    int[] widths = new int[all.size()];
    for (int i = 0; i < widths.length; i++) {
      for (String cell : all.get(i)) {
        widths[i] = Math.max(widths[i], cell.length());
      }
    }
    TextBuilder out = new TextBuilder(realm).append(rule("┌┬┐", widths)).append('\n');
    for (int row = 0; row <= rowNames.size(); row++) {
      for (int i = 0; i < widths.length; i++) {
        String cell = all.get(i).get(row);
        out.append("│ ").append(cell).append(" ".repeat(widths[i] - cell.length() + 1));
      }
      out.append("│\n").append(row == 0 ? rule("├┼┤", widths) + "\n" : "");
    }
    return out.append(rule("└┴┘", widths)).toString();
  }

  private List<String> cells(String heading, Map<Integer, String> byRow) {
    realm.agent.chargeAllocation((long) rowNames.size() * Long.BYTES);
    List<String> cells = new ArrayList<>(List.of(heading));
    for (int row = 0; row < rowNames.size(); row++) {
      cells.add(byRow.getOrDefault(row, ""));
    }
    return cells;
  }

  /** {@code joints} has the characters for the left end, for a crossing and for the right end. */
  private static String rule(String joints, int[] widths) {
    StringJoiner line =
        new StringJoiner(joints.substring(1, 2), joints.substring(0, 1), joints.substring(2));
    for (int width : widths) {
      line.add("─".repeat(width + 2));
    }
    return line.toString();
  }
}
