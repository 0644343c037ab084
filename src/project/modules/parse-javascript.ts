// Parses JavaScript with acorn, which ESLint has loaded already. A native parser would be no faster once its tree is
// turned into objects, and it ends the process where this one throws: at code that nests too deeply.
import type * as Acorn from 'acorn';
import type acornJsx from 'acorn-jsx';
import { lazyRequire } from '../../support/lazy-require.js';
import type { Span } from '../../support/span.js';
import type { ParsedFile, Statement } from './syntax.js';

/** These accept both modules and scripts. */
const OPTIONS: Acorn.Options = {
  ecmaVersion: 'latest',
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowReturnOutsideFunction: true,
  allowSuperOutsideMethod: true,
  checkPrivateFields: false,
  preserveParens: true,
};

const loadAcorn = lazyRequire<typeof Acorn>('acorn');
const loadJsx = lazyRequire<typeof acornJsx>('acorn-jsx');
let jsxParser: typeof Acorn.Parser | undefined;

/** Throws at a syntax error. */
export function parseJavaScript(text: string): ParsedFile {
  const { Parser } = loadAcorn();
  const parser = /<\/|\/>/.test(text) ? (jsxParser ??= Parser.extend(loadJsx()())) : Parser;
  const comments: Span[] = [];
  const onComment = (_isBlock: boolean, _text: string, start: number, end: number): number =>
    comments.push({ start, end });
  const statements = parser.parse(text, { ...OPTIONS, onComment }).body as unknown as Statement[];
  return {
    text,
    statements,
    comments,
    hasImportMeta: text.includes('import.meta') && hasImportMeta(statements),
    hasErrors: false,
  };
}

function hasImportMeta(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const node = value as Acorn.AnyNode;
  return node.type === 'MetaProperty' ? node.meta.name === 'import' : Object.values(value).some(hasImportMeta);
}
