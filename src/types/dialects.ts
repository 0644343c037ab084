// Checks whether a type is valid syntax in the dialect that `settings.jsdoc.mode` selects.
import type * as Pratt from 'jsdoc-type-pratt-parser';
import type { Mode } from '../settings/tag-tables.js';
import { boundedCache } from '../support/bounded-cache.js';
import { lazyRequire } from '../support/lazy-require.js';
import type { Span } from '../support/span.js';
import { parsesAsParamTag } from './compiler.js';
import type { ForeignSyntax, ParsedType, TypeSyntaxError } from './tree.js';

const loadPratt = lazyRequire<typeof Pratt>('jsdoc-type-pratt-parser');
const CACHED_CHARACTERS = 100_000;

const FOREIGN_SYNTAX_MESSAGES: Readonly<Record<ForeignSyntax['feature'], string>> = {
  namepath: 'TypeScript does not support JSDoc namepaths, so write a name with only identifiers and dots',
  'double-pipe': 'a union is written with `|`, not `||`',
  'nested-optional': '`=` is allowed only at the end of the whole type, so write `| undefined` here',
  'nested-variadic': '`...` is allowed only at the start of the whole type, so write an array type here',
  'postfix-variadic': '`...` must come before the type, not after it',
  'inner-postfix-nullable': 'a `?` after a type cannot be followed by `|`, `&` or `[]`, so write `| null`',
  'bare-function': 'a function type in a union or an intersection needs parentheses',
  'named-closure-parameter': 'the parameters of `function(…)` cannot have names, so write `(name: Type) => Result`',
};

/** Returns the type's syntax error in this mode, if it has one. */
export function syntaxErrorIn(
  { text, parsed }: { text: string; parsed: ParsedType },
  mode: Mode,
): TypeSyntaxError | undefined {
  const { error, foreignSyntax } = parsed;
  if (error?.isLimit) return error;
  if (mode === 'typescript') {
    const foreign = foreignSyntax[0];
    if (error) return compilerParses(text) ? undefined : error;
    return foreign && syntaxError(foreign, FOREIGN_SYNTAX_MESSAGES[foreign.feature]);
  }
  if (mode === 'permissive' && !error) return undefined;
  const isAccepted = (['jsdoc', 'closure'] as const).some(
    (dialect) => (mode === dialect || mode === 'permissive') && dialectParses(text, parsed, dialect),
  );
  return isAccepted
    ? undefined
    : (error ??
        syntaxError(
          { start: 0, end: text.length },
          `its syntax is not allowed when \`settings.jsdoc.mode\` is "${mode}"`,
        ));
}

function syntaxError({ start, end }: Span, message: string): TypeSyntaxError {
  return { start, end, message, isLimit: false };
}

function dialectParses(text: string, { tree }: ParsedType, dialect: 'jsdoc' | 'closure'): boolean {
  if (tree?.kind === 'reference' && /^[A-Z]\w*$/.test(text)) return true;
  // Neither dialect has template literals, and the library's parser hangs on nested ones.
  return !text.includes('${') && libraryParses(text, dialect);
}

/** Whether jsdoc-type-pratt-parser accepts the type. */
export function libraryParses(text: string, mode: Mode): boolean {
  try {
    if (mode === 'permissive') loadPratt().tryParse(text);
    else loadPratt().parse(text, mode);
    return true;
  } catch {
    return false;
  }
}

/** If our parser rejects a type, we ask TypeScript's before we report it, so that newer syntax is never reported. */
const compilerParses = boundedCache(CACHED_CHARACTERS, (text) =>
  parsesAsParamTag(`{${text.replaceAll('\n', '\n *')}} name`),
);
