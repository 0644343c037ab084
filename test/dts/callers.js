import assert from 'node:assert/strict';
import path from 'node:path';
import { compile, VERSIONS } from '../helpers/compilers.js';
import { writeFiles } from '../helpers/project.js';
import { dtsProject } from './run-command.js';

/**
 * Each case is a small library, and lines that must compile against its declarations. A line that starts with `!` must
 * be refused. A library gets those of the `shared` files that it imports.
 */
export function describeCallers(title, cases, shared = {}) {
  describe(title, () => {
    const folders = Object.keys(cases).map((_, index) => `case${index}`);
    let errors, stdout;

    before(() => {
      const files = Object.values(cases).flatMap(([source], index) => {
        const own = typeof source === 'string' ? { 'index.js': source } : source;
        const isUsed = ([name]) => Object.values(own).some((text) => text.includes(`/${name.slice(0, -3)}`));
        const all = [...Object.entries(shared).filter(isUsed), ...Object.entries(own)];
        return all.map(([name, text]) => [`${folders[index]}/${name}`, text]);
      });
      const project = dtsProject(Object.fromEntries(files));
      ({ stdout } = project.run());
      const uses = Object.values(cases).map(([, ...lines], index) => [
        `use/${folders[index]}/use.ts`,
        [`import lib = require('../../types/${folders[index]}/index');`, ...lines]
          .join('\n')
          .replaceAll(/^!/gm, '// @ts-expect-error\n'),
      ]);
      writeFiles(project.cwd, Object.fromEntries(uses));
      errors = VERSIONS.flatMap((version) =>
        compile(
          version,
          uses.map(([file]) => path.join(project.cwd, file)),
        ),
      );
    });

    for (const [index, name] of Object.keys(cases).entries()) {
      it(name, () => {
        const folder = `/${folders[index]}/`;
        const reported = stdout.split('\n').filter((line) => line.includes(folder) && !line.includes(': Note: '));
        const refused = errors.filter(({ file }) => file.includes(folder)).map(({ text }) => text);
        assert.deepEqual([...reported, ...new Set(refused)], []);
      });
    }
  });
}
