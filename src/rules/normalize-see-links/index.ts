import { MASK, maskCode } from '../../comments/markdown.js';
import type { Tag } from '../../comments/model.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { fromTagLine } from '../../rule-factory/reporter.js';
import { flag, objectOf, oneOf } from '../../rule-factory/schema.js';
import { type Edit, replace } from '../../support/span.js';
import { encodeTarget, formatLink, labelledLinksOf } from './labelled-links.js';

const BARE_URL = /^https?:\S+$/;
const MODELS = { pipe: '{@link target|label}', prefix: '[label]{@link target}' };

export default createRule({
  name: 'normalize-see-links',
  meta: {
    docs: {
      description: 'Write the labelled links of `@see` in one form.',
      presets: ['all'],
    },
    fixable: 'code',
    schema: [
      objectOf({
        canonicalForm: oneOf(['pipe', 'prefix'], 'Whether the label goes after the target or before the link.', 'pipe'),
        enableFixer: flag('Whether to rewrite links.', true),
        wrapBareUrls: flag('Whether an `@see` with only an `http:` or `https:` URL needs `{@link}`.', false),
      }),
    ],
    messages: {
      otherForm: 'This `@see` link is not in the preferred form. Write it as `{{model}}`.',
      unclear:
        'This `@see` link is not in the preferred form, and a fix could change its meaning. Write it as `{{model}}` by hand.',
      bareUrl: '`@see` has a bare URL. Put it in `{@link}`, so that tools show a link.',
    },
  },
  create({ report }, [{ canonicalForm, enableFixer, wrapBareUrls }]) {
    const data = { model: MODELS[canonicalForm] };

    function checkLinks(tag: Tag): void {
      const { description } = tag;
      const masked = maskCode(description.text);
      const edits: Edit[] = [];
      for (const link of labelledLinksOf(description)) {
        const isCode = masked[link.start - description.start] === MASK;
        if (link.form === canonicalForm || (isCode && link.form === 'unclear')) continue;
        const text = isCode ? undefined : formatLink(link, canonicalForm);
        if (text === undefined) {
          report({ at: fromTagLine(tag, link), messageId: 'unclear', data });
          return;
        }
        edits.push(replace(link, text));
      }
      const [first] = edits;
      if (first)
        report({ at: fromTagLine(tag, first), messageId: 'otherForm', data, fix: enableFixer && (() => edits) });
    }

    return {
      tag(tag) {
        const { kind, description } = tag;
        if (kind !== 'see') return;
        if (wrapBareUrls && BARE_URL.test(description.text)) {
          const fix = enableFixer && ((): Edit => replace(description, `{@link ${encodeTarget(description.text)}}`));
          report({ at: fromTagLine(tag, description), messageId: 'bareUrl', fix });
        } else {
          checkLinks(tag);
        }
      },
    };
  },
});
