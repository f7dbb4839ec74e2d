// What a project in strict TypeScript makes of the packages that it has installed. The extension of a file, `mts` or
// `cts`, chooses between their types for `import` and for `require`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const OPTIONS = {
  module: ts.ModuleKind.Node16,
  target: ts.ScriptTarget.ES2022,
  strict: true,
  types: [],
  skipDefaultLibCheck: true,
};

/** Writes `{ name, code }` files into a project, and throws unless they and the types that they import have no fault. */
export function compile(project, files) {
  const paths = files.map(({ name }) => join(project, name));
  files.forEach(({ code }, i) => writeFileSync(paths[i], code));
  const program = ts.createProgram(paths, OPTIONS);
  const faults = ts.getPreEmitDiagnostics(program);
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => project, getNewLine: () => '\n' };
  if (faults.length > 0) throw new Error(ts.formatDiagnostics(faults, host));
  return program;
}

/** The names that a file of a project may import as values from each of some modules. */
export function declaredValues(project, modules, extension) {
  const file = `declared.${extension}`;
  const code = modules.map((name, i) => `import * as module${i} from '${name}';\n`).join('');
  const program = compile(project, [{ name: file, code }]);
  const checker = program.getTypeChecker();
  return program.getSourceFile(join(project, file)).statements.map(({ importClause }) =>
    checker
      .getTypeAtLocation(importClause.namedBindings.name)
      .getProperties()
      .map(({ name }) => name)
      .sort(),
  );
}
