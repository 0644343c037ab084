// Reads the heads of the declarations in a TypeScript file, which is all that other files can see of it. Loading the
// compiler would take 0.3 s, and a declaration file may have megabytes of members. A test holds it against the compiler.
import type { TSESTree } from '@typescript-eslint/utils';
import { parseJavaScript } from '../parse-javascript.js';
import { NEW_SYMBOL, type ParsedFile, type PartialNode as Node, type Statement } from '../syntax.js';
import {
  OTHER,
  readClassHead,
  readExpression,
  readFunctionName,
  readName,
  readQualifiedName,
  readString,
} from './expressions.js';
import { readExport, readImport } from './module-syntax.js';
import { Scanner, UnexpectedSyntax } from './scanner.js';
import { isAtEnd, readTypeParameters, skipUntil } from './skipping.js';

const MODIFIER = /^(?:abstract|async|declare)$/;
const AFTER_VARIABLE = /^[=:,;!}]?$/;
const IMPORT_META = /^[^*/\n]*\bimport\.meta\b/m;

/** Throws if the text has syntax that only the compiler can make sense of. */
export function readTypeScript(text: string): ParsedFile {
  const scanner = new Scanner(text);
  const statements = readStatements(scanner) as unknown as Statement[];
  if (scanner.token !== '') throw new UnexpectedSyntax();
  const hasImportMeta = text.includes('import.meta') && IMPORT_META.test(text);
  return { text, statements, comments: [], hasImportMeta, hasErrors: false };
}

function readStatements(scanner: Scanner): Node[] {
  const statements: Node[] = [];
  while (scanner.token !== '}' && scanner.token !== '') {
    if (scanner.accept(';')) continue;
    const { start } = scanner;
    const node = readStatement(scanner);
    if (scanner.start === start) scanner.skip();
    skipUntil(scanner);
    if (node !== OTHER) statements.push(Object.assign(node, { start, end: scanner.previousEnd }));
  }
  return statements;
}

function readStatement(scanner: Scanner): Node {
  skipDecorators(scanner);
  if (scanner.accept('import')) return readImport(scanner);
  if (!scanner.accept('export')) return readDeclaration(scanner) ?? OTHER;
  if (scanner.accept('default')) {
    const declaration = scanner.tryRead(() => readDeclaration(scanner)) ?? readExpression(scanner);
    return { type: 'ExportDefaultDeclaration', declaration };
  }
  const list = readExport(scanner);
  if (list) return list;
  const declaration = scanner.accept('import') ? readImport(scanner) : readDeclaration(scanner);
  if (!declaration) throw new UnexpectedSyntax();
  return { type: 'ExportNamedDeclaration', declaration, specifiers: [], source: null };
}

function skipDecorators(scanner: Scanner): void {
  while (scanner.accept('@')) {
    if (scanner.isAtWord) readQualifiedName(scanner);
    readTypeParameters(scanner);
    while (scanner.token === '(') scanner.skip();
  }
}

function readDeclaration(scanner: Scanner): Node | undefined {
  skipDecorators(scanner);
  while (MODIFIER.test(scanner.token)) scanner.next();
  if (!scanner.isAtWord) return undefined;
  const keyword = scanner.next();
  if (keyword === 'class') return readClassHead(scanner, 'ClassDeclaration');
  if (keyword === 'function') return { type: 'FunctionDeclaration', id: readFunctionName(scanner) };
  if (keyword === 'enum' || (keyword === 'const' && scanner.accept('enum')))
    return { type: 'TSEnumDeclaration', id: readName(scanner) };
  if (keyword === 'const' || keyword === 'let' || keyword === 'var') return readVariables(scanner);
  if (keyword === 'global' && scanner.token === '{') return readNamespace(scanner, 'global', OTHER);
  if (keyword === 'module' && scanner.isAtString) return readNamespace(scanner, 'module', readString(scanner));
  // The other keywords may also be the names of variables, as in `module.hot` or `type = 1`.
  if (!scanner.isAtWord || scanner.startsLine) return undefined;
  if (keyword === 'module' || keyword === 'namespace')
    return readNamespace(scanner, 'namespace', readQualifiedName(scanner));
  if (keyword !== 'interface' && keyword !== 'type') return undefined;
  return { type: 'TSInterfaceDeclaration', id: readName(scanner), typeParameters: readTypeParameters(scanner) ?? null };
}

function readNamespace(scanner: Scanner, kind: string, id: Node): Node {
  if (!scanner.accept('{')) return { type: 'TSModuleDeclaration', kind, id };
  const body = readStatements(scanner);
  scanner.expect('}');
  return { type: 'TSModuleDeclaration', kind, id, body: { body } };
}

function readVariables(scanner: Scanner): Node {
  const declarations: object[] = [];
  do {
    const id = readBinding(scanner);
    // The comma may be that of `a < b ? c<D, E>() : f`.
    const isVariable = AFTER_VARIABLE.test(scanner.token) || isAtEnd(scanner);
    if (!isVariable) throw new UnexpectedSyntax();
    const isUnique = scanner.accept(':') && scanner.token === 'unique';
    skipUntil(scanner, '=', ',');
    const init = scanner.accept('=') ? readExpression(scanner) : null;
    declarations.push({ id, init: isUnique ? NEW_SYMBOL : init });
    skipUntil(scanner, ',');
  } while (scanner.accept(','));
  return { type: 'VariableDeclaration', declarations };
}

/** Reads `a`, or a pattern such as `{ a, b: [c] }`, which is plain JavaScript. */
function readBinding(scanner: Scanner): object {
  if (scanner.isAtWord) return readName(scanner);
  const { text, start } = scanner;
  scanner.skip();
  const [statement] = parseJavaScript(`var ${text.slice(start, scanner.previousEnd)} = 0`).statements;
  return (statement as TSESTree.VariableDeclaration).declarations[0].id;
}
