// The steps of imports and exports.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName, staticKeyName } from '../../../code/declarations.js';
import { memberNameOf } from '../../../code/names.js';
import type { Node } from '../../../support/node.js';
import type { FlowReader } from './read-flow.js';
import { NOTHING, type Slot } from './steps.js';

/** Reads a statement at the top level. */
export function readStatement(reader: FlowReader, node: TSESTree.ProgramStatement): void {
  const { exports, file } = reader;
  const { line } = node.loc.start;
  if (node.type === 'ImportDeclaration') {
    readImport(reader, node);
  } else if (node.type === 'ExportAllDeclaration') {
    const module = reader.import({ specifier: node.source.value, namesAt: line });
    if (node.exported) reader.store(exports, textOf(node.exported), module);
    else reader.assign(exports, module);
  } else if (node.type === 'ExportDefaultDeclaration') {
    reader.store(exports, 'default', reader.read(node.declaration));
  } else if (node.type === 'ExportNamedDeclaration') {
    reader.read(node.declaration);
    for (const { name, identifiers, scope } of node.declaration
      ? file.sourceCode.getDeclaredVariables(node.declaration)
      : [])
      if (scope.block.type === 'Program') reader.store(exports, name, reader.read(identifiers[0]));
    const hasNames = node.specifiers.some(({ local }) => textOf(local) !== 'default');
    const module = node.source && reader.import({ specifier: node.source.value, namesAt: hasNames ? line : undefined });
    for (const { local, exported } of node.specifiers)
      reader.store(exports, textOf(exported), module ? exportOf(reader, module, textOf(local)) : reader.read(local));
  } else {
    reader.read(node);
  }
}

function readImport(reader: FlowReader, node: TSESTree.ImportDeclaration): void {
  const uses = reader.file.sourceCode.getDeclaredVariables(node).flatMap(({ references }) => references);
  const early = uses.find(
    ({ from, identifier }) =>
      from.variableScope.block.type === 'Program' && identifier.parent.type !== 'ExportSpecifier',
  );
  const hasNames = node.specifiers.some(({ type }) => type !== 'ImportDefaultSpecifier');
  const module = reader.import({
    specifier: node.source.value,
    namesAt: hasNames ? node.loc.start.line : undefined,
    usedAt: early?.identifier.loc.start.line,
  });
  for (const specifier of node.specifiers) {
    const name = specifier.type === 'ImportSpecifier' ? textOf(specifier.imported) : 'default';
    reader.bind(
      specifier.local,
      specifier.type === 'ImportNamespaceSpecifier' ? module : exportOf(reader, module, name),
    );
  }
}

/** The default export of a CommonJS file is its `module.exports`. */
function exportOf(reader: FlowReader, module: Slot, name: string): Slot {
  return reader.oneOf([reader.load(module, name), name === 'default' ? module : NOTHING]);
}

function textOf(name: Node): string {
  return staticKeyName(name, false) ?? '';
}

/** `./a/*.js` for `'./a/' + name + '.js'`, and `*` + `/a` for `path.join(folder, 'a')`. */
export function specifierOf(node: Node | undefined): string {
  switch (node?.type) {
    case 'Literal':
      return String(node.value);
    case 'TemplateLiteral':
      return node.quasis.map(({ value }) => value.cooked).join('*');
    case 'BinaryExpression':
      return specifierOf(node.left) + specifierOf(node.right);
    case 'CallExpression':
      return /^(?:join|resolve)$/.test(memberNameOf(node.callee) ?? dottedName(node.callee) ?? '')
        ? node.arguments.map(specifierOf).join('/')
        : '*';
    default:
      return node && dottedName(node) === '__dirname' ? '.' : '*';
  }
}
