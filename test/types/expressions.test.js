import assert from 'node:assert/strict';
import { parsesAsParamTag } from '../../src/types/compiler.js';
import { isExpression } from '../../src/types/expressions.js';

describe('a default value is an expression if the compiler parses it', () => {
  for (const text of [
    '(to top)',
    'the first one',
    '10 ms',
    'a.b c',
    'a - b',
    'f(a, b)',
    'new Map()',
    'a as b',
    'void 0',
  ]) {
    it(text, () => assert.equal(isExpression(text), parsesAsParamTag(`{*} [name=${text}]`)));
  }
});
