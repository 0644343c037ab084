// Runs `--fix` over published packages, and lists each compiler error that is new afterwards, and each changed type.
import { parseArgs } from 'node:util';
import jsdoc from '../../src/index.js';
import { ALL_VERSIONS } from '../../src/settings/compiler-behaviours.js';
import { compilerOf } from './compilations.js';
import type { PlacedError } from './compiler-errors.js';
import { installPackage } from './packages.js';
import { describeChange, tryFixes } from './trial.js';

const USAGE = `Usage: npm run try-packages -- [options] <name@version[:folder,file] | ./folder>...

  --preset <name>       The preset to fix with. The default is declarations.
  --compiler <version>  Ask only this compiler: ${ALL_VERSIONS.join(', ')}. It may be repeated.
  --comments-only       Do not list errors in code. In an untyped package, a type that is read at last reveals many.`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    preset: { type: 'string', default: 'declarations' },
    compiler: { type: 'string', multiple: true, default: [...ALL_VERSIONS] },
    'comments-only': { type: 'boolean', default: false },
  },
});
const preset = Object.entries(jsdoc.configs).find(([name]) => name === `flat/${values.preset}`)?.[1];
const versions = ALL_VERSIONS.filter((version) => values.compiler.includes(version));
if (!preset || positionals.length === 0 || versions.length < new Set(values.compiler).size) {
  console.error(USAGE);
  process.exit(2);
}

function countInComments(errors: readonly PlacedError[]): number {
  return errors.filter(({ isInComment }) => isInComment).length;
}

for (const spec of positionals) {
  const source = installPackage(spec);
  const { files, changed, faults, outcomes } = tryFixes(source, [preset].flat(), versions.map(compilerOf));
  console.log(
    `${spec}: ${changed} of ${files.length} files fixed. To read the fixes: diff -ru ${source.original} ${source.root}`,
  );
  for (const fault of faults) console.log(`  ${fault}`);
  if (faults.length > 0) process.exitCode = 1;

  for (const { compiler, before, after, added, changedTypes } of outcomes) {
    const inComments = countInComments(added);
    const differences = changedTypes();
    console.log(
      `  TypeScript ${compiler.version}: ${countInComments(before)} → ${countInComments(after)} errors in comments; ` +
        `new: ${inComments} in comments, ${added.length - inComments} in code; ${differences.length} public types changed`,
    );
    for (const { file, line, code, text, isInComment } of added) {
      if (!isInComment && values['comments-only']) continue;
      console.log(`    ${file}:${line} (${isInComment ? 'comment' : 'code'}) TS${code} ${text.slice(0, 160)}`);
      process.exitCode = 1;
    }
    for (const difference of differences) console.log(`    ${describeChange(source, difference)}`);
  }
}
