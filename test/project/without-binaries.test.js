import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';

const ABOUT_OTHER_FILES = [
  'test/project/{broken-config,embedded-code,exports,freshness,layouts,project}.test.js',
  'test/names/*.test.js',
  'test/rules/{check-type-imports,no-undefined-types,portable-types}.test.js',
];

describe('where no native binary can load', () => {
  it('the tests about other files pass as well', () => {
    const mocha = ['node_modules/mocha/bin/mocha.js', '--require', './test/helpers/without-binaries.js'];
    const { status, stdout, stderr } = spawnSync(process.execPath, [...mocha, ...ABOUT_OTHER_FILES], {
      encoding: 'utf8',
    });
    assert.equal(status, 0, stdout + stderr);
    assert.match(stdout, /Refused .*resolver/);
  });
});
