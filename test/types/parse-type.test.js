import assert from 'node:assert/strict';
import ts from 'typescript';
import { syntaxErrorIn } from '../../src/types/dialects.js';
import { MAX_TYPE_LENGTH, parseType } from '../../src/types/parse-type.js';
import { MAX_TYPE_DEPTH } from '../../src/types/scanner.js';
import { childrenOf } from '../../src/types/walk.js';
import { check, typeText } from '../properties/arbitraries.js';

const outline = (node) =>
  childrenOf(node).length > 0 ? `${node.kind}(${childrenOf(node).map(outline).join(' ')})` : node.kind;

function compilerParses(type) {
  const source = `/** @param {${type.replaceAll('\n', '\n *')}} a */ function f(a) {}`;
  return (ts.createSourceFile('a.js', source, ts.ScriptTarget.Latest).jsDocDiagnostics ?? []).length === 0;
}

describe('parseType', () => {
  const OUTLINES = {
    'A | B & C[]': 'union(reference intersection(reference array(reference)))',
    '?A[]': 'nullable(array(reference))',
    'keyof A["b"]': 'operator(indexed(reference literal))',
    '() => A | B': 'function(union(reference reference))',
    'function(A=): B': 'closure-function(parameter(reference) reference)',
    'A extends [infer H extends B] ? H : -1':
      'conditional(reference tuple(parameter(infer(reference))) reference literal)',
    '{ get a(): A; set a(v); new (): B; [k: string]: C; readonly [Symbol.iterator]?: D }':
      'object(method(reference) method(parameter) method(reference) index-signature(reference reference) property(reference))',
    '`a${`b${A}`}`': 'template(template(reference))',
    'asserts this is typeof import("a", { with: {} }).b<A>': 'predicate(import(reference))',
    '({ a, b }: A, [c]?: B) => unique symbol':
      'function(parameter(reference) parameter(reference) operator(reference))',
  };
  for (const [text, expected] of Object.entries(OUTLINES)) {
    it(`reads ${text}`, () => assert.equal(outline(parseType(text).tree), expected));
  }

  it('names the limit that a type exceeds', () => {
    const deep = `${'('.repeat(MAX_TYPE_DEPTH + 1)}A${')'.repeat(MAX_TYPE_DEPTH + 1)}`;
    assert.match(parseType(deep).error.message, /more than 200 levels/);
    assert.match(parseType('A'.repeat(MAX_TYPE_LENGTH + 1)).error.message, /longer than 200000/);
  });

  it('has a tree for every generated type that TypeScript parses', () => {
    check(typeText, 1500, (text) => {
      if (compilerParses(text)) assert.equal(parseType(text).error, undefined);
    });
  });

  it('rejects in typescript mode what TypeScript rejects', () => {
    for (const text of ['A<', 'A B', 'A~b', 'A || B', 'A."b"', '{a: 1 b: 2}', './a.B']) {
      assert.equal(compilerParses(text), false, text);
      assert.notEqual(syntaxErrorIn({ text, parsed: parseType(text) }, 'typescript'), undefined, text);
    }
  });
});
