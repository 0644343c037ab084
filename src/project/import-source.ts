import type { ImportClause } from '../comments/import-tags.js';
import type { Tag } from '../comments/model.js';
import type { TagType } from '../comments/tag-type.js';
import type { ImportNode } from '../types/tree.js';

/** Which of a package's `import` and `require` conditions a specifier matches. */
export type ResolutionMode = 'import' | 'require';

export interface ModuleRequest {
  readonly specifier: string;
  /** Set by `require` and by a `resolution-mode` attribute. Otherwise the format of the importing file decides. */
  readonly mode?: ResolutionMode | undefined;
}

/** An export of another module. `imported` is `default`, a name, `*` for a namespace, or `=` for a whole `require`. */
export interface ImportSource extends ModuleRequest {
  readonly imported: string;
  /** `require('a').b` is only a value to TypeScript 7. */
  readonly isValueOnly?: boolean;
}

const MODE_ATTRIBUTE = /^["'][^"')]*["']resolution-mode["'][\s*]*:[\s*]*["'](import|require)/;

/** Reads the `resolution-mode` attribute in the rest of an import, which starts at the specifier's closing quote. */
export function writtenMode(rest: string): ResolutionMode | undefined {
  return MODE_ATTRIBUTE.exec(rest)?.[1] as ResolutionMode | undefined;
}

export function requestOfTag({ block }: Tag, { specifier, hasAttributes, end }: ImportClause): ModuleRequest {
  const mode = hasAttributes ? writtenMode(block.source.slice(specifier.end, end)) : undefined;
  return { specifier: specifier.text, mode };
}

export function requestOfType({ text }: TagType, { specifier, end }: ImportNode): ModuleRequest {
  const mode = text.includes('resolution-mode') ? writtenMode(text.slice(specifier.end, end)) : undefined;
  return { specifier: specifier.text, mode };
}
