// What programs can rely on, as lines of text. An addition only adds lines, and a break takes some away.
import ts from 'typescript';
import { cutpack } from '../../apps/cli/test/support.js';
import { mainEntry, readEntries, readProgram } from '../../scripts/layers.mjs';

/** For each entry: its values and types, their members and literals, and how many arguments each function takes. */
export async function listExports() {
  // The command's flags stand under the name `cutpack`.
  const entries = [...readEntries(), { ...mainEntry, name: 'cutpack/entry' }];
  const program = readProgram({}, entries);
  const checker = program.getTypeChecker();

  const isOurs = ({ declarations = [] }) =>
    declarations.some(
      (node) =>
        !node.getSourceFile().isDeclarationFile &&
        !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier),
    );

  function* describe(name, type, hasMembers) {
    for (const part of type.isUnion() ? type.types : [type]) {
      if (part.isStringLiteral()) yield `${name} = '${part.value}'`;
      for (const { parameters, declaration } of [...part.getCallSignatures(), ...part.getConstructSignatures()]) {
        if (declaration && !isOurs({ declarations: [declaration] })) continue;
        const least = parameters.findLastIndex((each) => !checker.isOptionalParameter(each.valueDeclaration)) + 1;
        for (let count = least; count <= parameters.length; count++) yield `${name}(${count})`;
      }
      for (const member of hasMembers ? part.getProperties() : []) {
        if (!isOurs(member) || /^(#|__@)/.test(member.name)) continue;
        yield `${name}.${member.name}`;
        if (member.flags & ts.SymbolFlags.Optional) yield `${name}.${member.name}?`;
        yield* describe(`${name}.${member.name}`, checker.getTypeOfSymbol(member), false);
      }
    }
  }

  const lists = {};
  for (const { name: entry, source } of entries) {
    const values = await import(entry);
    const lines = (lists[entry] = []);
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)))) {
      const { name } = exported;
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      if (name in values) lines.push(name, ...describe(name, checker.getTypeOfSymbol(symbol), true));
      if (symbol.flags & ts.SymbolFlags.Type) {
        lines.push(`type ${name}`, ...describe(name, checker.getDeclaredTypeOfSymbol(symbol), true));
      }
    }
  }
  return lists;
}

/** For the command and each subcommand: its flags, whether they take a value, and the values that they offer. */
export async function listFlags() {
  const helpOf = async (...args) => (await cutpack([...args, '--help'])).out.replace(/\n {4,}/g, ' ');
  const commands = (await helpOf()).match(/^ {2}\w+(?= \[options\])/gm).map((name) => name.trim());
  const lists = {};
  for (const args of [[], ...commands.map((name) => [name])]) {
    const lines = (lists[['cutpack', ...args].join(' ')] = []);
    for (const [, term, text] of (await helpOf(...args)).matchAll(/^ {2}(\S.*?) {2,}(.*)/gm)) {
      const flags = term.match(/(?<=^|, )--?[\w-]+/g) ?? [];
      const choices = /\(choices: (.*?)(, default.*)?\)/.exec(text)?.[1].match(/[\w-]+/g) ?? [];
      lines.push(...flags.map((flag) => (term.includes('<') ? `${flag} VALUE` : flag)));
      lines.push(...choices.map((choice) => [...flags.slice(-1), choice].join(' ')));
    }
  }
  return lists;
}
