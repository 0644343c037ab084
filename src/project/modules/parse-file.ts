import type * as OxcParser from 'oxc-parser';
import { isDeclarationFile, isTypeScriptFile } from '../../support/file-names.js';
import { lazyRequireNative } from '../../support/lazy-require.js';
import { attempt } from '../disk.js';
import { parseWithCompiler } from './compiler-syntax.js';
import type { ParsedFile, Statement } from './syntax.js';

/** oxc-parser overflows its native stack, and ends the process, somewhere above 5000 levels. */
const MAX_DEPTH = 3000;
const [OPENS, CLOSES, SEPARATES, OPERATES] = [1, 2, 3, 4];
const ROLES = new Uint8Array(128);
for (const [characters, role] of [
  ['([{', OPENS],
  [')]}', CLOSES],
  [';,', SEPARATES],
  ['-+*/%.?|&^<=!~', OPERATES],
] as const) {
  for (const character of characters) ROLES[character.charCodeAt(0)] = role;
}

const loadOxcParser = lazyRequireNative<typeof OxcParser>('oxc-parser');

/** The top-level statements and the comments of a file. Returns `undefined` if not even the compiler can parse it. */
export function parseFile(text: string, path: string): ParsedFile | undefined {
  const file = parseNatively(text, path);
  // oxc-parser recovers from breaches of the language's rules, but gives up at syntax that the compiler may still read.
  if (file && !(file.hasErrors && file.statements.length === 0)) return { ...file, hasErrors: false };
  return attempt(() => parseWithCompiler(text, path));
}

/** Returns `undefined` if oxc-parser cannot load, or is not safe to use on the text. */
export function parseNatively(text: string, path: string): ParsedFile | undefined {
  if (mayNestTooDeeply(text)) return undefined;
  const lang = isDeclarationFile(path) ? 'dts' : !isTypeScriptFile(path) ? 'jsx' : path.endsWith('x') ? 'tsx' : 'ts';
  return attempt(() => {
    const result = loadOxcParser()?.parseSync(path, text, { lang, sourceType: 'unambiguous', preserveParens: true });
    if (!result) return undefined;
    const { program, comments, module, errors } = result;
    const statements = program.body as unknown as Statement[];
    return { text, statements, comments, hasImportMeta: module.importMetas.length > 0, hasErrors: errors.length > 0 };
  });
}

/** Estimates the depth of the syntax tree: each open bracket adds a level, and so does each operator of a chain. */
function mayNestTooDeeply(text: string): boolean {
  if (text.length < MAX_DEPTH * 2) return false;
  const outer: number[] = [];
  let [base, depth] = [0, 0];
  for (let index = 0; index < text.length && depth < MAX_DEPTH; index++) {
    const code = text.charCodeAt(index);
    const role = code < ROLES.length ? ROLES[code] : 0;
    if (!role) continue;
    if (role === OPENS) {
      outer.push(base, ++depth);
      base = depth;
    } else if (role === CLOSES) {
      depth = outer.pop() ?? 0;
      base = outer.pop() ?? 0;
    } else if (role === SEPARATES) depth = base;
    else if (text.startsWith('/*', index)) index = text.indexOf('*/', index + 2) + 1 || index;
    else depth++;
    // Code without semicolons, and a list of functions, have only blank lines between their statements.
    if (role === CLOSES && text.startsWith('\n\n', index + 1)) depth = base;
  }
  return depth >= MAX_DEPTH;
}
