import path from 'node:path';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { isAmbientModule } from '../../names/globals.js';
import { exportAlong, exportOf, summaryOf } from '../../project/exports.js';
import { isRelative } from '../../project/packages.js';
import { placeOf } from '../../project/project.js';
import { aliasTargets, resolveModule } from '../../project/resolve-module.js';
import { isInside } from '../../project/source-files.js';
import { isFolder } from '../../project/disk.js';
import type { TextSpan } from '../../support/span.js';
import type { ImportedModule } from '../../rule-helpers/type-imports/imported-modules.js';

export interface MissingTarget {
  readonly problem: 'missingFile' | 'notAModule' | 'missingExport' | 'defaultExport';
  readonly at: TextSpan;
}

/** Finds the files and exports that an import names and that certainly do not exist. */
export function missingTargets(file: DocumentedFile, { specifier, names, form }: ImportedModule): MissingTarget[] {
  const from = placeOf(file)?.path;
  const target = from === undefined ? undefined : resolveModule(from, specifier.text);
  if (from === undefined || target === from) return [];
  let missing: MissingTarget[];
  if (target === undefined)
    missing = isOwnSource(file, from, specifier.text) ? [{ problem: 'missingFile', at: specifier }] : [];
  else if (isScript(file, target)) missing = [{ problem: 'notAModule', at: specifier }];
  else missing = names.flatMap((name) => missingExport(target, name, form) ?? []);
  return missing.length > 0 && isAmbientModule(file, specifier.text) ? [] : missing;
}

/**
 * Only the project's own source counts, because a package may not be installed and generated files may not exist yet.
 */
function isOwnSource(file: DocumentedFile, from: string, specifier: string): boolean {
  const folder = path.dirname(from);
  if (/(?:^|\/)(?:node_modules\/|\$types\b)|\?/.test(specifier)) return false;
  const isAlias = /^(?:[#~$]|@\/)/.test(specifier);
  const targets = isRelative(specifier)
    ? [path.resolve(folder, specifier)]
    : isAlias
      ? aliasTargets(folder, specifier)
      : [];
  const unbuilt = placeOf(file)?.project.config.outputFolders.filter((output) => !isFolder(output)) ?? [];
  return targets.length > 0 && !targets.some((target) => unbuilt.some((output) => isInside(target, output)));
}

function isScript(file: DocumentedFile, target: string): boolean {
  const summary = summaryOf(target);
  const isPlain = summary?.format === 'script' && !summary.isOpen && summary.ambientModules.length === 0;
  return isPlain && !target.includes('node_modules') && placeOf(file)?.project.sharesScope(target) === true;
}

function missingExport(target: string, name: TextSpan, form: ImportedModule['form']): MissingTarget | undefined {
  const exports = summaryOf(target)?.exports;
  const [first = '', ...rest] = form === 'tag' ? [name.text] : name.text.split('.');
  const start = exportOf(target, first);
  if (start) return form === 'query' || exportAlong(start, rest) ? undefined : { problem: 'missingExport', at: name };
  // The static members of the value assigned to `module.exports` are exports of the module too.
  if (exports?.has('=') && form === 'query') return undefined;
  const isDefault = ['default', '='].some((key) => exports?.get(key)?.some((binding) => binding.name === first));
  return { problem: isDefault ? 'defaultExport' : 'missingExport', at: name };
}
