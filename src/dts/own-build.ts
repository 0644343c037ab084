// A source may import its own package by name, which leads to a bundle that the declarations could never refer to.
import path from 'node:path';
import ts from 'typescript';
import { manifestIn, nearestManifest } from '../project/json.js';
import { splitPackageName } from '../project/packages.js';
import { JAVASCRIPT } from './inputs.js';
import type { Problem } from './problems.js';

/** Makes the host leave such imports unresolved, and gives the list in which it notes them. */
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
        place: { file: path.resolve(from) },
        message: `\`${literal.text}\` leads to this package's own build, so what comes from it is \`any\`.`,
        advice: 'Map it to its source with `paths` in a tsconfig.json.',
      });
      return { resolvedModule: undefined };
    });
  return problems;
}
