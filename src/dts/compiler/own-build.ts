// A source file may import its own package by name. That resolves to the built bundle, which the declarations cannot
// refer to.
import path from 'node:path';
import ts from 'typescript';
import { JAVASCRIPT } from '../../compiler/paths.js';
import { manifestIn, nearestManifest } from '../../project/json.js';
import { splitPackageName } from '../../project/packages.js';
import type { Problem } from '../problems.js';

/** Makes the compiler host leave such imports unresolved. Returns the array to which it adds a problem for each. */
export function skipOwnBuild(host: ts.CompilerHost, root: string, inputs: ReadonlySet<string>): Problem[] {
  const manifestFile = nearestManifest(root);
  const ownName = manifestFile === undefined ? undefined : manifestIn(path.dirname(manifestFile))?.name;
  const cache = ts.createModuleResolutionCache(root, (file) => host.getCanonicalFileName(file));
  const problems: Problem[] = [];
  host.resolveModuleNameLiterals = (literals, from, reference, options, source) =>
    literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(source, literal, options);
      const resolution = ts.resolveModuleName(literal.text, from, options, host, cache, reference, mode);
      const target = resolution.resolvedModule?.resolvedFileName ?? '';
      const isOwn = splitPackageName(literal.text)[0] === ownName;
      if (!isOwn || !JAVASCRIPT.test(target) || inputs.has(path.resolve(target))) return resolution;
      problems.push({
        location: { file: path.resolve(from) },
        message: `\`${literal.text}\` resolves to this package's own build, so everything imported from it is \`any\`.`,
        advice: `Map \`${literal.text}\` to its source file with \`paths\` in a tsconfig.json.`,
      });
      return { resolvedModule: undefined };
    });
  return problems;
}
