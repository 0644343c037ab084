// Writes a small working rule with its test and its page, and registers it.
import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';

const [name = ''] = process.argv.slice(2);
if (!/^[a-z]+(?:-[a-z]+)+$/.test(name)) {
  fail('Give the rule a name of lower-case words and hyphens, as in `npm run new-rule no-todo-tags`.');
}

const RULE = `import { createRule } from '../rule-factory/create-rule.js';

export default createRule({
  name: '${name}',
  meta: {
    docs: { description: 'Forbid \`@todo\` tags.', presets: ['all'] },
    messages: { todo: '\`@{{tagName}}\` marks unfinished work. Finish it, and remove the tag.' },
  },
  peer: false,
  create({ report }) {
    return {
      tag(tag) {
        if (tag.kind === 'todo') report({ at: tag.keyword, messageId: 'todo', data: { tagName: tag.tagName } });
      },
    };
  },
});
`;

const TEST = `import { doc, testRule } from '../helpers/test-rule.js';

testRule('${name}', {
  valid: {
    'another tag': doc('@since 1.0'),
  },
  invalid: {
    'a \`@todo\`': {
      code: doc('@todo Retry.'),
      errors: [{ messageId: 'todo', at: '@todo' }],
    },
  },
});
`;

const PAGE = `Say what goes wrong without this rule.

Reported:

<!-- reported -->
\`\`\`js
/** @todo Retry. */
function send() {}
\`\`\`

## When not to use it

Say who should leave this rule off.
`;

const files = { [`src/rules/${name}.ts`]: RULE, [`test/rules/${name}.test.js`]: TEST, [`rules-docs/${name}.md`]: PAGE };
const taken = [`src/rules/${name}`, ...Object.keys(files)].find((file) => existsSync(file));
if (taken) fail(`${taken} exists already. Choose another name.`);

for (const [file, text] of Object.entries(files)) writeFileSync(file, text);
execFileSync(process.execPath, ['--import', 'tsx', 'scripts/generate.ts'], { stdio: 'inherit' });
console.log(`Wrote ${Object.keys(files).join(', ')}.`);
console.log(`The rule reports \`@todo\` until you give it its own job. Test it with \`npm run test:rule ${name}\`.`);

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}
