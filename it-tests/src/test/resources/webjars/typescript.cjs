const ts = require('typescript');

const source = `
enum Colour { Red = 1 << 2, Green }
namespace Shop { export class Box<T> { constructor(private readonly item?: T) {} } }
async function total({ lines = [] }: { lines?: number[] }) { return (await lines)?.[0] ?? 0; }
type Pair<T> = T extends string ? [T, \`\${T}!\`] : never;
const wrong: Pair<'a'> = ['a', 'b'];
`;
console.log(ts.transpileModule(source, { compilerOptions: { target: 'es2015', newLine: 'lf' } }).outputText);

const file = ts.createSourceFile('a.ts', source, ts.ScriptTarget.Latest);
const program = ts.createProgram(['a.ts'], { noLib: true, strict: true, target: 99, types: [] }, {
  getSourceFile: () => file,
  getDefaultLibFileName: () => 'lib.d.ts',
  getCurrentDirectory: () => '/',
  getCanonicalFileName: name => name,
  useCaseSensitiveFileNames: () => true,
  fileExists: () => false,
  readFile: () => undefined,
});
for (const problem of program.getSemanticDiagnostics()) {
  console.log(`${problem.start}: ${ts.flattenDiagnosticMessageText(problem.messageText, '\n')}`);
}
