// What a variable or an export is given.
import { type Arity, arityOf, CALLABLE, classSymbol, LITERAL, VALUE } from '../symbol-info.js';
import { documentedArity } from './doc-declarations.js';
import type { Exported, Level } from './level.js';
import { isMark, splitAtCommas, type Token, tokensInside } from './tokens.js';

const CONTINUATIONS = new Set(['.', '(', '[', '?', '=', '=>', '|', '&', '+', '-', '*', '/']);

/** Reads the start of an expression. `first` is the token that has the statement's doc comment. */
export function readExpression(level: Level, first: Token | undefined): Exported {
  const start = level.peek();
  if (level.take('class')) {
    const name = level.is('extends') ? undefined : level.takeKind('word')?.text;
    return { name, symbol: classSymbol(readClassRest(level, start?.docs.length ? start : first)) };
  }
  level.take('async');
  if (level.take('function')) {
    level.take('*');
    return { name: level.takeKind('word')?.text, symbol: CALLABLE };
  }
  if (level.is('=>', 1)) return { symbol: CALLABLE };
  const specifier = readRequire(level);
  if (specifier !== undefined) {
    const imported = level.take('.') ? level.takeKind('word')?.text : '=';
    return imported === undefined || continues(level.peek()) ? {} : { source: { specifier, imported } };
  }
  level.take('-');
  const token = level.peek();
  const isLiteral = token?.kind === 'string' || /^\d/.test(token?.text ?? '');
  if (isLiteral) return { symbol: continues(level.peek(1)) ? VALUE : LITERAL };
  if (token?.kind === 'word' && level.is('.', 1) && !level.is('(', 3)) return {};
  if (token?.kind !== 'word' || token.text === 'new' || continues(level.peek(1))) return { symbol: VALUE };
  level.index++;
  return /^(?:true|false|null|undefined)$/.test(token.text) ? { symbol: VALUE } : token.text;
}

function continues(token: Token | undefined): boolean {
  return token !== undefined && token.kind !== 'string' && CONTINUATIONS.has(token.text);
}

/** Moves past `require('a')`, and gives the `a`. */
export function readRequire(level: Level): string | undefined {
  const call = level.is('require') && level.is('(', 1) ? level.peek(1) : undefined;
  const [argument, end] = call ? tokensInside(level.text, call) : [];
  if (argument?.kind !== 'string' || end?.text !== '') return undefined;
  level.index += 2;
  return argument.text;
}

/** Reads a class from behind its name, and gives its arity. */
export function readClassRest(level: Level, first: Token | undefined): Arity {
  const arity = level.is('<') ? readTypeParameters(level) : documentedArity(level.text, first);
  while (!level.isDone && !level.is('{')) level.index++;
  level.index++;
  return arity;
}

export function readTypeParameters(level: Level): Arity {
  const hasDefault: boolean[] = [];
  for (let depth = level.take('<') ? 1 : 0, isNew = true; depth > 0 && !level.isDone; level.index++) {
    if (level.is('>')) depth--;
    else if (level.is('<')) depth++;
    else if (isNew) hasDefault.push(false);
    if (depth === 1 && level.is('=')) hasDefault[hasDefault.length - 1] = true;
    isNew = depth === 1 && level.is(',');
  }
  return arityOf(hasDefault);
}

/** The `key` and `value` of each `key: value` or `key as value` in braces. A lone word is both. */
export function pairsIn(text: string, group: Token, separator: ':' | 'as'): [key: string, value: string][] {
  return splitAtCommas(tokensInside(text, group)).flatMap((part) => {
    const isModified = (isMark(part[0], 'type') && part.length % 2 === 0) || isMark(part[0], '...');
    const [key, mark, value] = isModified ? part.slice(1) : part;
    const local = isMark(mark, separator) ? value : key;
    return key && local && local.kind !== 'group' ? [[key.text, local.text]] : [];
  });
}
