function transpile(source) {
  var options = { target: ts.ScriptTarget.ES5, newLine: ts.NewLineKind.LineFeed };
  return ts.transpileModule(source, { compilerOptions: options }).outputText;
}
