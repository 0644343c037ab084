// Runs `--fix` over published packages, and lists each compiler error that is new afterwards.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import jsdoc from '../../src/index.js';
import { ALL_VERSIONS, type TypeScriptVersion } from '../../src/settings/compiler-behaviours.js';
import { type CompilerError, findErrors, newErrors } from './compiler-errors.js';
import { fixFiles } from './fix-files.js';
import { copyForFixing, fetchPackage, type Package } from './packages.js';

const USAGE = `Usage: npm run try-packages -- [options] <name@version[:folder] | ./folder>...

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

/** A published version never changes, so its errors are found only once. */
function errorsBefore({ cache }: Package, root: string, files: string[], version: TypeScriptVersion): CompilerError[] {
  const file = cache && path.join(cache, `errors-${version}.json`);
  if (file && existsSync(file)) return JSON.parse(readFileSync(file, 'utf8')) as CompilerError[];
  const errors = findErrors(version, root, files);
  if (file) writeFileSync(file, JSON.stringify(errors));
  return errors;
}

function countInComments(errors: readonly CompilerError[]): number {
  return errors.filter(({ isInComment }) => isInComment).length;
}

for (const spec of positionals) {
  const source = fetchPackage(spec);
  const { root, files } = copyForFixing(source);
  const before = versions.map((version) => errorsBefore(source, root, files, version));
  const sources = files.filter((file) => file.endsWith('js'));
  const { changed, faults } = fixFiles(root, sources, [preset].flat());
  console.log(
    `${spec}: ${changed} of ${sources.length} files fixed. To read the fixes: diff -ru ${source.root} ${root}`,
  );
  for (const fault of faults) console.log(`  ${fault}`);
  if (faults.length > 0) process.exitCode = 1;

  for (const [index, version] of versions.entries()) {
    const old = before[index] ?? [];
    const now = changed > 0 ? findErrors(version, root, files) : old;
    const added = newErrors(old, now);
    const inComments = countInComments(added);
    console.log(
      `  TypeScript ${version}: ${countInComments(old)} → ${countInComments(now)} errors in comments; ` +
        `new: ${inComments} in comments, ${added.length - inComments} in code`,
    );
    for (const { file, line, code, text, isInComment } of added) {
      if (!isInComment && values['comments-only']) continue;
      console.log(`    ${file}:${line} (${isInComment ? 'comment' : 'code'}) TS${code} ${text.slice(0, 160)}`);
      process.exitCode = 1;
    }
  }
}
