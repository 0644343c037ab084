import path from 'node:path';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { importedExport, importedModule } from '../../names/imports.js';
import { withRuntimeExtension } from '../../names/specifiers.js';
import type { ModuleRequest } from '../../project/import-source.js';
import { isAmbientModule, resolveModule } from '../../project/look-up.js';
import { summaryOf } from '../../project/modules/summarize.js';
import { isInstalledFile } from '../../project/packages.js';
import { sharesScope } from '../../project/program.js';
import { type Place, placeOf } from '../../project/project.js';
import { completedTarget } from '../../project/resolution/missing-modules.js';
import { importerOf } from '../../project/resolution/resolve-module.js';
import { isOnlyType } from '../../project/symbol-info.js';
import type { ImportedModule } from '../../names/imported-modules.js';
import type { TextSpan } from '../../support/span.js';

export interface MissingTarget {
  readonly problem: 'missingFile' | 'missingExtension' | 'notAModule' | 'missingExport' | 'defaultExport' | 'notAValue';
  readonly at: TextSpan;
  /** The specifier that would resolve. */
  readonly replacement?: string | undefined;
}

/** Finds the files and exports that an import names and that certainly do not exist. */
export function missingTargets(file: DocumentedFile, module: ImportedModule): MissingTarget[] {
  const { specifier, request, names } = module;
  const { is, value: target } = importedModule(file, request);
  const place = placeOf(file);
  if (!place || is === 'unknown' || target === place.path) return [];
  if (target === undefined) {
    const replacement = completeSpecifier(place, request);
    return [{ problem: replacement === undefined ? 'missingFile' : 'missingExtension', at: specifier, replacement }];
  }
  if (!isScript(place, target)) return names.flatMap((name) => missingExport(file, module, target, name) ?? []);
  return isAmbientModule(place, specifier.text) ? [] : [{ problem: 'notAModule', at: specifier }];
}

function completeSpecifier(place: Place, request: ModuleRequest): string | undefined {
  const { config } = place.project;
  const target = completedTarget(importerOf(config, place.path, request), request.specifier);
  if (target === undefined) return undefined;
  const name = withRuntimeExtension(path.basename(target));
  return [request.specifier + path.extname(name), `${request.specifier.replace(/\/$/, '')}/${name}`].find(
    (specifier) => resolveModule(place, { ...request, specifier }) === target,
  );
}

function isScript({ project }: Place, target: string): boolean {
  const summary = isInstalledFile(target) ? undefined : summaryOf(target);
  const isPlain = summary?.format === 'script' && !summary.isOpen && summary.moduleBlocks.length === 0;
  return isPlain && sharesScope(project.config, target);
}

function missingExport(
  file: DocumentedFile,
  { request, form }: ImportedModule,
  target: string,
  name: TextSpan,
): MissingTarget | undefined {
  const [first = '', ...rest] = form === 'tag' ? [name.text] : name.text.split('.');
  const source = { ...request, imported: first };
  const start = importedExport(file, source);
  const exports = summaryOf(target)?.exports;
  // The static members of the value assigned to `module.exports` are exports of the module too.
  if (form === 'query' && exports?.has('=')) return undefined;
  if (start.is === 'no') {
    const isDefault = ['default', '='].some((key) => exports?.get(key)?.some((binding) => binding.name === first));
    return { problem: isDefault ? 'defaultExport' : 'missingExport', at: name };
  }
  if (form === 'query') {
    return start.value && isOnlyType(start.value.symbol) ? { problem: 'notAValue', at: name } : undefined;
  }
  const isMissing = rest.length > 0 && importedExport(file, source, rest).is === 'no';
  return isMissing ? { problem: 'missingExport', at: name } : undefined;
}
