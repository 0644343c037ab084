import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { relativeSpecifier } from '../../compiler/paths.js';
import { foldersUpFrom } from '../../project/json.js';
import { DOCS_URL, PACKAGE_NAME } from '../../support/package-info.js';

const SCHEMA = 'jsdoc-dts.schema.json';
const ALIAS = 'eslint-plugin-jsdoc';

/**
 * The `$schema` of a config in this folder. A path through `node_modules/<name>` comes first, because the real one may
 * have the version in it, as under pnpm.
 */
export function schemaPathFrom(folder: string): string {
  const installed = foldersUpFrom(folder).flatMap((parent) =>
    [PACKAGE_NAME, ALIAS].map((name) => path.join(parent, 'node_modules', name, SCHEMA)),
  );
  return relativeSpecifier(folder, installed.find(existsSync) ?? fileURLToPath(`${DOCS_URL}/${SCHEMA}`));
}
