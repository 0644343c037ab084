// Finds the config under which the compiler reads a file.
import path from 'node:path';
import { isSourceFile, isTypeScriptFile } from '../support/file-names.js';
import { type CompilerConfig, configAt, DEFAULT_CONFIG } from './compiler-config.js';
import { isFile, listFolder, perEpoch } from './disk.js';

const CONFIG_NAME = /^[jt]sconfig\..+\.json$/;

export interface GoverningConfig {
  readonly config: CompilerConfig;
  /** If no config includes the file, it gets the options of the nearest one, whose files may well import it. */
  readonly isIncluded: boolean;
}

/**
 * The configs of a folder and of those above it, in the order in which an editor tries them: each is followed by its
 * references. After those come its variants, such as `tsconfig.test.json`, which only `tsc -p` finds.
 */
const configsAround = perEpoch((folder): readonly string[] => {
  const files = new Set(['tsconfig.json', 'jsconfig.json'].map((name) => path.join(folder, name)).filter(isFile));
  for (const file of files) for (const reference of configAt(file).references.filter(isFile)) files.add(reference);
  const variants = files.size > 0 ? listFolder(folder).filter(({ name }) => CONFIG_NAME.test(name)) : [];
  for (const file of variants.map(({ name }) => path.join(folder, name))) if (!isBase(configAt(file))) files.add(file);
  const parent = path.dirname(folder);
  const isTop = parent === folder || path.basename(parent) === 'node_modules';
  return [...new Set([...files, ...(isTop ? [] : configsAround(parent))])];
});

export function governingConfig(file: string): GoverningConfig {
  const configs = configsAround(path.dirname(file)).map(configAt);
  // The script of a Vue or Svelte component is read as its neighbours are.
  const names = isSourceFile(file) ? [file] : [`${file}.js`, `${file}.ts`];
  const including = configs.filter(({ includes }) => names.some(includes));
  const config = including.find(({ allowsJs }) => allowsJs || isTypeScriptFile(file)) ?? including[0];
  if (config) return { config, isIncluded: true };
  return { config: configs.find(({ included }) => included.length > 0) ?? DEFAULT_CONFIG, isIncluded: false };
}

/** A variant that lists no files, such as `tsconfig.base.json`, is there to be extended. */
function isBase({ file = '', included }: CompilerConfig): boolean {
  return included.length === 1 && included[0] === path.dirname(file);
}
