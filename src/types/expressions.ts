import type * as Vm from 'node:vm';
import { boundedCache } from '../support/bounded-cache.js';
import { lazyRequire } from '../support/lazy-require.js';
import { parsesAsParamTag } from './compiler.js';

const loadVm = lazyRequire<typeof Vm>('node:vm');
const CACHED_CHARACTERS = 20_000;
const PLAIN_VALUE = /^(?:true|false|null|undefined|-?(?:0|[1-9]\d*)(?:\.\d+)?|'[^'\\\n]*'|"[^"\\\n]*"|\[\]|\{\})$/;
const KEYWORD = /\b(?:as|async|await|class|delete|function|in|instanceof|new|satisfies|typeof|void|yield)\b/;

/** Whether the compiler parses the text as the default in `@param [name=text]`. */
export function isExpression(text: string): boolean {
  return PLAIN_VALUE.test(text) || (!isProse(text) && parses(text));
}

/** Two words in a row, as in `(to top)`, are code only beside a keyword. This spares loading the compiler. */
function isProse(text: string): boolean {
  return /^[\w ().,-]+$/.test(text) && /\w +\w/.test(text) && !KEYWORD.test(text);
}

/** Node's own parser accepts almost every valid default at once, so TypeScript's is loaded only for the rest. */
const parses = boundedCache(CACHED_CHARACTERS, (text): boolean => {
  try {
    // This only compiles the script, and never runs it.
    new (loadVm().Script)(`'use strict'; _[${text}]`);
    return true;
  } catch {
    return parsesAsParamTag(`{*} [name=${text}]`);
  }
});
