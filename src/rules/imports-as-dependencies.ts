import { isBuiltin } from 'node:module';
import path from 'node:path';
import { isTypeScriptFile } from '../support/file-names.js';
import { isFolder, refreshFor } from '../project/disk.js';
import { asObject, foldersUpFrom, manifestIn, nearestManifest, readJson } from '../project/json.js';
import { isRelative, splitPackageName, typesPackageOf } from '../project/packages.js';
import { aliasTargets, inPackage, resolveModule } from '../project/resolve-module.js';
import { createRule } from '../rule-factory/create-rule.js';
import { fromTagLine } from '../rule-factory/reporter.js';
import { flag, objectOf } from '../rule-factory/schema.js';
import { importedModulesOf } from '../rule-helpers/type-imports/imported-modules.js';

const FIELDS = ['dependencies', 'devDependencies', 'peerDependencies'] as const;

export default createRule({
  name: 'imports-as-dependencies',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require the packages that types are imported from to be listed in package.json.',
      presets: ['all'],
    },
    schema: [
      objectOf({
        dependencies: flag('Allow the packages in `dependencies`.'),
        devDependencies: flag('Allow the packages in `devDependencies`.'),
        peerDependencies: flag('Allow the packages in `peerDependencies`.'),
      }),
    ],
    defaultOptions: [{ dependencies: true, devDependencies: true, peerDependencies: false }],
    messages: {
      notListed:
        'Types are imported from `{{name}}`, but no allowed dependency field of package.json lists it, so an install may lack them. Add it.',
      untyped: '`{{name}}` ships no types, and package.json does not list `{{typesName}}`. Add it as a dependency.',
    },
  },
  create({ file, settings, options: [options], report }) {
    function listedPackages(manifestFile: string): Set<unknown> {
      const manifest = readJson(manifestFile);
      const lists = FIELDS.filter((field) => options[field]).map((field) => asObject(manifest?.[field]) ?? {});
      return new Set([manifest?.name, ...lists.flatMap(Object.keys)]);
    }

    return {
      done() {
        const modules = importedModulesOf(file).filter(({ specifier }) => namesPackage(specifier.text));
        if (modules.length === 0 || settings.mode === 'jsdoc' || settings.mode === 'closure') return;
        refreshFor(file);
        const from = path.resolve(file.cwd, file.filename);
        const manifestFile = nearestManifest(path.dirname(from));
        if (manifestFile === undefined) return;
        const listed = listedPackages(manifestFile);
        for (const { tag, specifier } of modules) {
          const [name] = splitPackageName(specifier.text);
          const typesName = typesPackageOf(name);
          if (listed.has(typesName) || isAlias(from, specifier.text)) continue;
          if (listed.has(name) && !lacksTypes(from, specifier.text)) continue;
          const messageId = listed.has(name) ? 'untyped' : 'notListed';
          report({ at: fromTagLine(tag, specifier), messageId, data: { name, typesName } });
        }
      },
    };
  },
});

function namesPackage(specifier: string): boolean {
  return !isRelative(specifier) && !/^[#/]/.test(specifier) && !isBuiltin(specifier);
}

/** Whether the tsconfig's `paths` lead to a file of the project. */
function isAlias(from: string, specifier: string): boolean {
  const target = aliasTargets(path.dirname(from), specifier).length > 0 ? resolveModule(from, specifier) : undefined;
  return target !== undefined && !target.includes('node_modules');
}

/** Only an installed package shows whether it has types. */
function lacksTypes(from: string, specifier: string): boolean {
  const [name, subpath] = splitPackageName(specifier);
  const homes = foldersUpFrom(path.dirname(from)).map((folder) => path.join(folder, 'node_modules', name));
  const home = homes.find(isFolder);
  const entry = home === undefined || manifestIn(home)?.typesVersions ? undefined : inPackage(home, subpath);
  return entry !== undefined && !isTypeScriptFile(entry);
}
