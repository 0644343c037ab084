import assert from 'node:assert/strict';
import { MASK, maskCode, maskLinks } from '../../src/comments/markdown.js';

const shown = (masked) => masked.replaceAll(MASK, '#');

describe('masking Markdown', () => {
  const code = {
    'pairs runs of one length': ['a ``b ` c`` d', 'a ######### d'],
    'skips an escaped backtick': ['\\`a `b`', '\\`a ###'],
    'ends a span with its paragraph': ['`a\n\nb`', '`a\n\nb`'],
    'carries a fence over blank lines': ['~~~\na\n\n~~~ b', '########## b'],
    'runs an open fence to the end': ['a\n```\nb', 'a\n#####'],
    'treats tildes inside a line as text': ['a ~~~ b ~~~', 'a ~~~ b ~~~'],
  };
  for (const [name, [text, masked]] of Object.entries(code))
    it(name, () => assert.equal(shown(maskCode(text)), masked));

  it('leaves the punctuation after a URL', () => assert.equal(shown(maskLinks('(http://a.b).')), '(##########).'));
});
