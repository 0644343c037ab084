// Reads imports, and the exports that have no declaration.
import type { PartialNode as Node } from '../syntax.js';
import { OTHER, readExpression, readName, readNameOrString, readString } from './expressions.js';
import type { Scanner } from './scanner.js';

/** Starts after `import`. */
export function readImport(scanner: Scanner): Node {
  if (scanner.token === '(' || scanner.token === '.') return OTHER;
  if (scanner.isAtString) return { type: 'ImportDeclaration', specifiers: [], ...readSource(scanner) };
  // In `import type from 'a'`, the word is a name.
  scanner.tryRead(() => (scanner.accept('type') || scanner.accept('defer')) && !/^(?:from|[,=])$/.test(scanner.token));
  const specifiers: Node[] = [];
  if (scanner.isAtWord) {
    const local = readName(scanner);
    if (scanner.accept('='))
      return { type: 'TSImportEqualsDeclaration', id: local, moduleReference: readRequire(scanner) };
    specifiers.push({ type: 'ImportDefaultSpecifier', local });
    scanner.accept(',');
  }
  if (scanner.accept('*')) {
    scanner.expect('as');
    specifiers.push({ type: 'ImportNamespaceSpecifier', local: readName(scanner) });
  } else if (scanner.token === '{') {
    for (const [imported, local] of readList(scanner)) specifiers.push({ type: 'ImportSpecifier', imported, local });
  }
  scanner.expect('from');
  return { type: 'ImportDeclaration', specifiers, ...readSource(scanner) };
}

function readRequire(scanner: Scanner): Node {
  if (!scanner.accept('require') || !scanner.accept('(')) return OTHER;
  const expression = readString(scanner);
  scanner.expect(')');
  return { type: 'TSExternalModuleReference', expression };
}

/** Starts after `export`. Returns `undefined` if a declaration or `default` follows. */
export function readExport(scanner: Scanner): Node | undefined {
  if (scanner.accept('=')) return { type: 'TSExportAssignment', expression: readExpression(scanner) };
  if (scanner.accept('as')) {
    scanner.expect('namespace');
    return { type: 'TSNamespaceExportDeclaration', id: readName(scanner) };
  }
  scanner.tryRead(() => scanner.accept('type') && !scanner.isAtWord);
  if (scanner.accept('*')) {
    const exported = scanner.accept('as') ? readNameOrString(scanner) : null;
    scanner.expect('from');
    return { type: 'ExportAllDeclaration', exported, ...readSource(scanner) };
  }
  if (scanner.token !== '{') return undefined;
  const specifiers = readList(scanner).map(([local, exported]) => ({ local, exported }));
  const from = scanner.accept('from') ? readSource(scanner) : { source: null };
  return { type: 'ExportNamedDeclaration', declaration: null, specifiers, ...from };
}

/** Reads `{ a, type b, c as d }`, and gives the first and the last name of each. */
function readList(scanner: Scanner): [first: Node, last: Node][] {
  const items: ReturnType<typeof readList> = [];
  for (scanner.expect('{'); !scanner.accept('}'); scanner.accept(',')) {
    const words = [readNameOrString(scanner)];
    while (scanner.token !== ',' && scanner.token !== '}') words.push(readNameOrString(scanner));
    // Only `type` makes the number of words even.
    items.push([words[1 - (words.length % 2)] as Node, words.at(-1) as Node]);
  }
  return items;
}

/** Reads `'a' with { b: 'c' }`. */
function readSource(scanner: Scanner): object {
  const source = readString(scanner);
  const attributes: { key: Node; value: Node }[] = [];
  if (!scanner.accept('with') && (scanner.startsLine || !scanner.accept('assert'))) return { source };
  for (scanner.expect('{'); !scanner.accept('}'); scanner.accept(',')) {
    const key = readNameOrString(scanner);
    scanner.expect(':');
    attributes.push({ key, value: readString(scanner) });
  }
  return { source, attributes };
}
