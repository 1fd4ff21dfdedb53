package org.lambdajs.engine.bytecode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lambdajs.engine.bytecode.scope.ExportedVariables;
import org.lambdajs.engine.bytecode.scope.FunctionScope;
import org.lambdajs.engine.runtime.module.ModuleCode;
import org.lambdajs.engine.syntax.ast.ModuleRequest;
import org.lambdajs.engine.syntax.ast.Statement;

/** Collects what a module imports and exports, in terms of the slots of its scope. */
final class ModuleEntries {
  private final FunctionScope module;
  private final List<ModuleCode.Request> requests = new ArrayList<>();
  private final Map<String, ModuleCode.Origin> importsByName = new HashMap<>();
  private final Map<Integer, ModuleCode.Origin> imports = new LinkedHashMap<>();
  private final Map<String, Integer> localExports = new HashMap<>();
  private final Map<String, ModuleCode.Origin> indirectExports = new LinkedHashMap<>();
  private final List<Integer> starExports = new ArrayList<>();

  private ModuleEntries(FunctionScope module) {
    this.module = module;
  }

  static ModuleCode of(FunctionCode code) {
    ModuleEntries entries = new ModuleEntries(code.scope());
    for (Statement statement : code.scope().node.body()) {
      entries.addRequest(statement);
    }
    for (Map.Entry<String, String> export : ExportedVariables.of(code.scope()).entrySet()) {
      entries.addExport(export.getKey(), export.getValue());
    }
    return new ModuleCode(
        code,
        code.scope().node.isAsync(),
        entries.requests,
        entries.imports,
        entries.localExports,
        entries.indirectExports,
        entries.starExports);
  }

  private void addRequest(Statement statement) {
    if (statement instanceof Statement.Import declaration) {
      int request = add(declaration.request());
      for (Statement.ImportSpecifier specifier : declaration.specifiers()) {
        ModuleCode.Origin origin =
            new ModuleCode.Origin(request, specifier.imported(), specifier.span().start());
        importsByName.put(specifier.local().name(), origin);
        imports.put(slotOf(specifier.local().name()), origin);
      }
    } else if (statement instanceof Statement.ExportNamed export && export.request() != null) {
      int request = add(export.request());
      for (Statement.ExportSpecifier specifier : export.specifiers()) {
        indirectExports.put(
            specifier.exported(),
            new ModuleCode.Origin(request, specifier.local(), specifier.span().start()));
      }
    } else if (statement instanceof Statement.ExportAll export) {
      int request = add(export.request());
      if (export.exported() == null) {
        starExports.add(request);
      } else {
        indirectExports.put(
            export.exported(), new ModuleCode.Origin(request, null, export.span().start()));
      }
    }
  }

  private int add(ModuleRequest request) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (ModuleRequest.Attribute attribute : request.attributes()) {
      attributes.put(attribute.key(), attribute.value());
    }
    requests.add(new ModuleCode.Request(request.specifier(), attributes, request.span().start()));
    return requests.size() - 1;
  }

  private void addExport(String exported, String variable) {
    ModuleCode.Origin origin = importsByName.get(variable);
    if (origin != null) {
      indirectExports.put(exported, origin);
    } else {
      localExports.put(exported, slotOf(variable));
    }
  }

  private int slotOf(String variable) {
    return requireNonNull(module.body.own(variable)).slot();
  }
}
