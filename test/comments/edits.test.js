import assert from 'node:assert/strict';
import {
  appendLines,
  insertLinesAfter,
  insertLinesBefore,
  removePart,
  removeTag,
  setType,
} from '../../src/comments/edits.js';
import { parseComment } from '../../src/comments/parse-block.js';
import { DEFAULT_SETTINGS } from '../../src/settings/settings.js';
import { applyEdits } from '../../src/support/span.js';

const edited = (text, edit) => applyEdits(text, [edit(parseComment(text, DEFAULT_SETTINGS.tags))].flat());

describe('editing a block', () => {
  const CASES = {
    'spreads one line to append': ['/** Text. */', (block) => appendLines(block, ['@a']), '/**\n * Text.\n * @a\n */'],
    'fills an empty block': ['/**\n *\n */', (block) => appendLines(block, ['@a']), '/**\n *\n * @a\n */'],
    'adds no asterisk to a block without': [
      '/**\n  Text.\n*/',
      (block) => appendLines(block, ['@a']),
      '/**\n  Text.\n  @a\n*/',
    ],
    'inserts between tags of one line': [
      '/** @public @async */',
      ({ tags }) => insertLinesAfter(tags[0], ['@a']),
      '/**\n * @public\n * @a\n * @async\n */',
    ],
    'inserts before a later tag of a line': [
      '/** @public @async */',
      ({ tags }) => insertLinesBefore(tags[1], ['@a']),
      '/**\n * @public\n * @a\n * @async\n */',
    ],
    'inserts before the only tag': [
      '/** @async */',
      ({ tags }) => insertLinesBefore(tags[0], ['@a']),
      '/**\n * @a\n * @async\n */',
    ],
    'inserts before a line': [
      '/**\n * @async\n */',
      ({ tags }) => insertLinesBefore(tags[0], ['@a', '']),
      '/**\n * @a\n *\n * @async\n */',
    ],
    'removes a tag with its lines': [
      '/**\n * @a b\n * c\n * @d\n */',
      ({ tags }) => removeTag(tags[0]),
      '/**\n * @d\n */',
    ],
    'removes the first tag of a line': ['/** @public @async */', ({ tags }) => removeTag(tags[0]), '/** @async */'],
    'removes the last tag of a line': ['/** @public @async */', ({ tags }) => removeTag(tags[1]), '/** @public */'],
    'removes a type': ['/** @param {A}b */', ({ tags: [tag] }) => removePart(tag, tag.type.written), '/** @param b */'],
    'adds a type': ['/** @param b */', ({ tags }) => setType(tags[0], 'A'), '/** @param {A} b */'],
    'gives a replaced type its braces': ['/** @type B */', ({ tags }) => setType(tags[0], 'A'), '/** @type {A} */'],
  };
  for (const [name, [text, edit, expected]] of Object.entries(CASES))
    it(name, () => assert.equal(edited(text, edit), expected));
});
