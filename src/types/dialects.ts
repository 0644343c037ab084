// Whether the reader that a mode stands for accepts a type.
import type * as Pratt from 'jsdoc-type-pratt-parser';
import type * as TypeScript from 'typescript';
import { boundedCache } from '../support/bounded-cache.js';
import { lazyRequire } from '../support/lazy-require.js';
import type { Mode } from '../settings/tag-tables.js';
import type { Span } from '../support/span.js';
import { loadTypeScript } from './compiler.js';
import type { ForeignSyntax, ParsedType, TypeSyntaxError } from './tree.js';

const loadPratt = lazyRequire<typeof Pratt>('jsdoc-type-pratt-parser');
const CACHED_CHARACTERS = 100_000;

const FOREIGN: Readonly<Record<ForeignSyntax['feature'], string>> = {
  namepath: 'a name holds only identifiers and dots',
  'double-pipe': 'a union takes a single `|`',
  'nested-optional': '`=` only ends a whole type',
  'nested-variadic': '`...` only starts a whole type',
  'postfix-variadic': '`...` stands before the type',
  'bare-function': 'a function type needs parentheses here',
  'named-closure-parameter': 'the parameters of `function(…)` have no names',
};

/** Why the mode's reader refuses a type, if it does. */
export function syntaxErrorIn(
  { text, parsed }: { text: string; parsed: ParsedType },
  mode: Mode,
): TypeSyntaxError | undefined {
  const { error, foreignSyntax } = parsed;
  if (error?.isLimit) return error;
  if (mode === 'typescript') {
    const foreign = foreignSyntax[0];
    if (error) return compilerParses(text) ? undefined : error;
    return foreign && refusal(foreign, FOREIGN[foreign.feature]);
  }
  if (mode === 'permissive' && !error) return undefined;
  const isAccepted = (['jsdoc', 'closure'] as const).some(
    (dialect) => (mode === dialect || mode === 'permissive') && dialectParses(text, parsed, dialect),
  );
  return isAccepted ? undefined : (error ?? refusal({ start: 0, end: text.length }, `it is not ${mode} syntax`));
}

function refusal({ start, end }: Span, message: string): TypeSyntaxError {
  return { start, end, message, isLimit: false };
}

function dialectParses(text: string, { tree }: ParsedType, dialect: 'jsdoc' | 'closure'): boolean {
  if (tree?.kind === 'reference' && /^[A-Z]\w*$/.test(text)) return true;
  // Neither dialect has template literals, and this parser never returns from nested ones.
  if (text.includes('${')) return false;
  try {
    loadPratt().parse(text, dialect);
    return true;
  } catch {
    return false;
  }
}

/** The compiler has the last word on what our grammar refuses, so that its newer syntax is never reported. */
const compilerParses = boundedCache(CACHED_CHARACTERS, (text): boolean => {
  const ts = loadTypeScript();
  const source = `/** @param {${text.replaceAll('\n', '\n *')}} name */ function f(name) {}`;
  try {
    const file = ts.createSourceFile('type.js', source, ts.ScriptTarget.Latest, false, ts.ScriptKind.JS);
    const { jsDocDiagnostics = [] } = file as { jsDocDiagnostics?: TypeScript.Diagnostic[] };
    return jsDocDiagnostics.length === 0;
  } catch {
    // Its parser is recursive, and runs out of stack on absurd nesting.
    return false;
  }
});
