import path from 'node:path';
import { isTypeReadByPeer } from '../comments/peer-reading.js';
import { importedModulesOf } from '../names/imported-modules.js';
import type { ModuleRequest } from '../project/import-source.js';
import { asObject, manifestIn } from '../project/json.js';
import { isInstalledFile, namesPackage, packageAround, splitPackageName, typesPackageOf } from '../project/packages.js';
import { type Place, placeAt, placeOf } from '../project/project.js';
import { completePath, findModule, importerOf } from '../project/resolution/resolve-module.js';
import { createRule } from '../rule-factory/create-rule.js';
import { fromTagLine } from '../rule-factory/reporter.js';
import { flag, objectOf } from '../rule-factory/schema.js';
import { isTypeScriptFile } from '../support/file-names.js';

const FIELDS = ['dependencies', 'devDependencies', 'peerDependencies'] as const;

export default createRule({
  name: 'imports-as-dependencies',
  meta: {
    docs: {
      description: 'Require the packages that types are imported from to be listed in package.json.',
      presets: ['all'],
    },
    schema: [
      objectOf({
        dependencies: flag('Allow the packages in `dependencies`.', true),
        devDependencies: flag('Allow the packages in `devDependencies`.', true),
        peerDependencies: flag('Allow the packages in `peerDependencies`.', false),
      }),
    ],
    messages: {
      notListed:
        'Types are imported from `{{name}}`, but no allowed dependency field of package.json lists it, so an install may lack them. Add it.',
      untyped: '`{{name}}` ships no types, and package.json does not list `{{typesName}}`. Add it as a dependency.',
    },
  },
  create({ file, settings, report }, [options]) {
    function listedPackages(home: string): Set<unknown> {
      const manifest = manifestIn(home);
      const lists = FIELDS.filter((field) => options[field]).map((field) => asObject(manifest?.[field]) ?? {});
      return new Set([manifest?.name, ...lists.flatMap(Object.keys)]);
    }

    return {
      done() {
        const modules = importedModulesOf(file).filter(
          ({ specifier, tag, type }) =>
            namesPackage(specifier.text) &&
            !file.isIgnored(tag.block) &&
            !(settings.matchesPeer && type && !isTypeReadByPeer(file, type)),
        );
        if (modules.length === 0 || settings.mode === 'jsdoc' || settings.mode === 'closure') return;
        const place = placeOf(file) ?? placeAt('index.js', file.cwd);
        const home = place && packageAround(path.dirname(place.path));
        if (!place || home === undefined) return;
        const listed = listedPackages(home);
        for (const { tag, specifier, request } of modules) {
          const [name] = splitPackageName(specifier.text);
          const typesName = typesPackageOf(name);
          if (listed.has(typesName) || isAlias(place, request)) continue;
          if (listed.has(name) && !lacksTypes(place, request)) continue;
          const messageId = listed.has(name) ? 'untyped' : 'notListed';
          report({ at: fromTagLine(tag, specifier), messageId, data: { name, typesName } });
        }
      },
    };
  },
});

/** Whether the tsconfig's `paths` or `baseUrl` lead to a file of the project. */
function isAlias({ path: from, project: { config } }: Place, request: ModuleRequest): boolean {
  const importer = importerOf(config, from, request);
  const targets = config.mapPaths(request.specifier).map((place) => completePath(importer, place));
  return targets.some((target) => target !== undefined && !isInstalledFile(target));
}

/** Only an installed package shows whether it has types. It lacks them too if they come from an `@types` package. */
function lacksTypes({ path: from, project }: Place, request: ModuleRequest): boolean {
  const target = findModule(importerOf(project.config, from, request), request.specifier);
  if (target === undefined || !isInstalledFile(target)) return false;
  const isFromTypes = !request.specifier.startsWith('@types/') && /node_modules[\\/]@types[\\/]/.test(target);
  return isFromTypes || !isTypeScriptFile(target);
}
