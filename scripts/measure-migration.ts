// Measures the migration of installed packages: `npm run measure-migration -- <package folder>:<source>,<source> …`.
import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import { measureMigration } from './migration/measure.js';

const targets = process.argv.slice(2);
if (targets.length === 0) {
  console.error('Name a package and its sources, as in `../lab/node_modules/vfile:index.js,lib`.');
  process.exitCode = 2;
}

for (const target of targets) {
  const colon = target.lastIndexOf(':');
  const folder = path.resolve(target.slice(0, colon));
  // The copies go beside `node_modules`, so that they find the package's dependencies.
  const home = mkdtempSync(path.join(folder.split(`${path.sep}node_modules${path.sep}`)[0] ?? folder, 'migration-'));
  const result = await measureMigration(folder, target.slice(colon + 1).split(','), home, { types: ['node'] });
  console.log(`\n${target}, in ${home}`);
  for (const [name, value] of Object.entries(result) as [string, number | string[]][]) {
    console.log(`  ${name}: ${typeof value === 'number' ? value : value.length}`);
    if (typeof value !== 'number') for (const line of value) console.log(`      ${line.split('\n', 1)[0]}`);
    const isFault = name !== 'reassigningFiles' && typeof value !== 'number' && value.length > 0;
    if (isFault) process.exitCode = 1;
  }
}
