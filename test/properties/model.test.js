import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseComment } from '../../src/comments/parse-block.js';
import { DEFAULT_SETTINGS } from '../../src/settings/settings.js';
import { childrenOf } from '../../src/types/walk.js';
import { check, comment, noise } from './arbitraries.js';

const docComment = fc.oneof(
  comment.filter((text) => text.startsWith('/**')),
  noise,
);

/** The parts lie within the whole, in order and apart. */
function assertNested(whole, parts) {
  let reached = whole.start;
  for (const { start, end } of parts) {
    assert.ok(reached <= start && start <= end && end <= whole.end, `${start}–${end} is out of place`);
    reached = end;
  }
}

describe('the comment model', () => {
  it('has ranges that match the source text', () =>
    check(docComment, 3000, (source) => {
      const block = parseComment(source, DEFAULT_SETTINGS.tags);
      const assertText = (span) => span && assert.equal(span.text, block.blanked.slice(span.start, span.end));
      assert.equal(block.blanked.length, source.length);
      for (let at = 3; at < source.length - 2; at++)
        assert.ok(block.blanked[at] === source[at] || /[*\s]/.test(source[at]));
      assertNested(block, block.lines);
      assertNested(block, [block.description, ...block.tags]);
      for (const line of block.lines) assertText(line.content);
      assertText(block.description);
      for (const tag of block.tags) {
        assert.equal(source.slice(tag.keyword.start, tag.keyword.end), `@${tag.tagName}`);
        const parts = [tag.keyword, tag.type?.written, tag.name?.written, tag.description].filter(Boolean);
        assertNested(
          tag,
          parts.sort((a, b) => a.start - b.start),
        );
        [
          tag.type,
          tag.name,
          tag.name?.defaultValue,
          tag.description,
          ...tag.description.lines,
          ...tag.templateParameters.map(({ name }) => name),
        ].forEach(assertText);
        assert.ok(tag.section.tags.includes(tag) && block.sections.includes(tag.section));
      }
      assert.equal(block.sections.flatMap(({ tags }) => tags).length, block.tags.length);
      for (const type of block.types) {
        for (const node of type.parsed.nodes) {
          assertNested({ start: 0, end: type.text.length }, [node]);
          assertNested(node, childrenOf(node));
          if (node.name) assertText(type.locate(node.name));
        }
      }
    }));
});
