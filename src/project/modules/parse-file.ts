import type * as OxcParser from 'oxc-parser';
import { isDeclarationFile, isTypeScriptFile } from '../../support/file-names.js';
import { lazyRequireNative } from '../../support/lazy-require.js';
import { attempt } from '../disk.js';
import { dropBodies } from './bodies.js';
import { parseWithCompiler } from './compiler-syntax.js';
import { mayNestTooDeeply } from './nesting.js';
import type { ParsedFile, Statement } from './syntax.js';

const loadOxcParser = lazyRequireNative<typeof OxcParser>('oxc-parser');

/** The top-level statements and the comments of a file. Returns `undefined` if not even the compiler can parse it. */
export function parseFile(text: string, path: string): ParsedFile | undefined {
  const file = parseNatively(text, path);
  // oxc-parser recovers from breaches of the language's rules, but gives up at syntax that the compiler may still read.
  if (file && !(file.hasErrors && file.statements.length === 0)) return { ...file, hasErrors: false };
  return attempt(() => parseWithCompiler(text, path));
}

/** Parses the text without the bodies that `dropBodies` finds. Returns `undefined` if that saves nothing, or fails. */
export function parseWithoutBodies(text: string, path: string, keep?: RegExp): ParsedFile | undefined {
  const short = dropBodies(text, isDeclarationFile(path), keep);
  const file = short.length < text.length ? parseNatively(short, path) : undefined;
  return file?.hasErrors ? undefined : file;
}

/** Returns `undefined` if oxc-parser cannot load, or is not safe to use on the text. */
function parseNatively(text: string, path: string): ParsedFile | undefined {
  if (mayNestTooDeeply(text)) return undefined;
  const lang = isDeclarationFile(path) ? 'dts' : !isTypeScriptFile(path) ? 'jsx' : path.endsWith('x') ? 'tsx' : 'ts';
  return attempt(() => {
    const result = loadOxcParser()?.parseSync(path, text, { lang, sourceType: 'unambiguous', preserveParens: true });
    if (!result) return undefined;
    const { program, comments, errors } = result;
    const statements = program.body as unknown as Statement[];
    // Each part of the result is built when it is first read.
    const hasImportMeta = text.includes('meta') && result.module.importMetas.length > 0;
    return { text, statements, comments, hasImportMeta, hasErrors: errors.length > 0 };
  });
}
