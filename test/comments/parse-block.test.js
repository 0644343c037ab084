import assert from 'node:assert/strict';
import { inlineTagsOf } from '../../src/comments/inline-tags.js';
import { parseComment } from '../../src/comments/parse-block.js';
import { DEFAULT_SETTINGS } from '../../src/settings/settings.js';
import { doc } from '../helpers/lint.js';

const parse = (text) => parseComment(text.trimEnd(), DEFAULT_SETTINGS.tags);
const partsOf = (text) =>
  parse(text).tags.map((tag) => [tag.kind, tag.type?.text, tag.name?.text, tag.description.trimmed]);

describe('parsing a block', () => {
  const CASES = {
    'a type, a name and a description': ['/** @arg {string} a The first. */', [['param', 'string', 'a', 'The first.']]],
    '`@host` as an alias of `@external`': ['/** @host A One. */', [['external', undefined, 'A', 'One.']]],
    'no space before the type': ['/**@type{string}*/', [['type', 'string', undefined, '']]],
    'two tags on a line': [
      '/** @readonly @type {A} */',
      [
        ['readonly', undefined, undefined, ''],
        ['type', 'A', undefined, ''],
      ],
    ],
    'a typed tag after a description': [
      '/** @param {A} a One. @returns {B} Two. */',
      [
        ['param', 'A', 'a', 'One.'],
        ['returns', 'B', undefined, 'Two.'],
      ],
    ],
    'tag names in prose as prose': [
      '/** @returns {A} Like @type or `a @type {B}`. */',
      [['returns', 'A', undefined, 'Like @type or `a @type {B}`.']],
    ],
    'braces in string literals': ['/** @typedef {\'{\' | "}}"} A */', [['typedef', '\'{\' | "}}"', 'A', '']]],
    'an apostrophe in a line comment': [
      doc('@typedef {{', "a: 1 // it's {", '}} A'),
      [['typedef', "{\n   a: 1 // it's {\n   }", 'A', '']],
    ],
    'a link as description': [
      '/** @returns {@link A} ready. */',
      [['returns', undefined, undefined, '{@link A} ready.']],
    ],
    'a type after the name': ['/** @param a {A} One. */', [['param', 'A', 'a', 'One.']]],
    'a type without braces': ['/** @type Array<A> the list */', [['type', 'Array<A>', undefined, 'the list']]],
    'a name on the next line': [
      doc('@typedef {A}', 'B', '@param {A}', 'b One.'),
      [
        ['typedef', 'A', 'B', ''],
        ['param', 'A', 'b', 'One.'],
      ],
    ],
    'a sentence below a nameless typedef': [
      doc('@typedef {A}', 'Some words.'),
      [['typedef', 'A', undefined, 'Some words.']],
    ],
    'a quoted name': ['/** @param {A} a."b c" One. */', [['param', 'A', 'a."b c"', 'One.']]],
    'a package name as prose': [doc('@see x', '@scope/name'), [['see', undefined, undefined, 'x\n@scope/name']]],
    'no tags in a fence': [doc('```', '@decorator', '```', '@public'), [['public', undefined, undefined, '']]],
    'tags after a fence that never closes': [doc('```', '@public'), [['public', undefined, undefined, '']]],
    'lines without asterisks': ['/**\r\n  @param {A} a One\r\n    two\r\n*/', [['param', 'A', 'a', 'One\ntwo']]],
  };
  for (const [name, [text, expected]] of Object.entries(CASES))
    it(`reads ${name}`, () => assert.deepEqual(partsOf(text), expected));

  it('reads optional names and their defaults', () => {
    const names = parse(doc("@param [ a = [']'] ]", '@param [b]', '@param c=1')).tags.map(({ name }) => [
      name.text,
      name.isBracketed,
      name.defaultValue?.text,
    ]);
    assert.deepEqual(names, [
      ['a', true, "[']']"],
      ['b', true, undefined],
      ['c', false, '1'],
    ]);
  });

  it('reads the parameters of `@template`', () => {
    const block = parse('/** @template {object} const T, [U = Map<A, B>] Two kinds. */');
    const [{ templateParameters, description }] = block.tags;
    assert.deepEqual(
      templateParameters.map(({ name, modifiers }) => [name.text, modifiers]),
      [
        ['T', ['const']],
        ['U', []],
      ],
    );
    assert.deepEqual(
      block.types.map(({ text }) => text),
      ['object', 'Map<A, B>'],
    );
    assert.equal(description.text, 'Two kinds.');
  });

  it('marks a bracket that is never closed', () => {
    const { tags } = parse(doc('@param {A a', '@param {A} [b', '@template [T'));
    assert.deepEqual(
      tags.map(({ unclosed }) => unclosed.text),
      ['{', '[', '['],
    );
  });

  it('finds inline tags', () => {
    const { description } = parse('/** {@link A}, {@ x} {@open {@link B|the b} and {@tutorial c d e} {@link */');
    const found = inlineTagsOf(description).map(({ tagName, target, label }) => [
      tagName.text,
      target.text,
      label.text,
    ]);
    assert.deepEqual(found, [
      ['link', 'A', ''],
      ['link', 'B', 'the b'],
      ['tutorial', 'c', 'd e'],
    ]);
  });
});
