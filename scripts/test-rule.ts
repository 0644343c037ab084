// Runs one rule's tests, and the examples on its page.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const [name = '', ...mochaFlags] = process.argv.slice(2);
if (!/^[a-z-]+$/.test(name) || !existsSync(`rules-docs/${name}.md`)) {
  console.error('Name a rule, as in `npm run test:rule check-types`.');
  process.exit(2);
}

// Rules that share a helper may share its test file, so the tests are picked by their titles.
const files = ['test/{rules,rule-helpers}/**/*.test.js', 'test/rule-docs.test.js'];
const flags = ['--grep', `^(rule pages )?${name}\\b(?!-)`, '--fail-zero', '--reporter', 'spec', ...mochaFlags];
const { status } = spawnSync(process.execPath, ['node_modules/mocha/bin/mocha.js', ...files, ...flags], {
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
