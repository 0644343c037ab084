import { projectCases } from '../helpers/project.js';
import { testRule } from '../helpers/test-rule.js';

const inProject = projectCases({
  'package.json':
    '{ "dependencies": { "typed": "1", "plain": "1", "bare": "1" }, "devDependencies": { "tool": "1", "@types/plain": "1" } }',
  'node_modules/typed/package.json': '{ "types": "a.d.ts" }',
  'node_modules/plain/package.json': '{}',
  'node_modules/bare/package.json': '{}',
  'node_modules/bare/index.js': '',
});

testRule('imports-as-dependencies', {
  valid: {
    'listed packages, built-in modules and files': inProject({
      code: "/** @type {import('typed/sub').A | import('plain').A | import('node:fs').Stats | import('./a.js').A} */",
    }),
  },
  invalid: {
    'a package that is not listed': inProject({
      code: "/** @import { A } from '@scope/absent/sub' */",
      errors: [{ messageId: 'notListed', at: '@scope/absent/sub' }],
    }),
    'a package without types': inProject({
      code: "/** @type {import('bare').A} */",
      errors: [{ messageId: 'untyped', at: 'bare' }],
    }),
    'a development dependency where those do not count': inProject({
      code: "/** @type {import('tool').A} */",
      options: [{ devDependencies: false }],
      errors: [{ messageId: 'notListed', at: 'tool' }],
    }),
  },
});
