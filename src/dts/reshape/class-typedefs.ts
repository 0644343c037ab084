// For the JSDoc tool, `@typedef {Pen} module:desk.Pen` documents `exports.Pen = require('./pen')`. To the compiler an
// exported class is a type already, and a second one of that name is an error.
import { staticKeyName } from '../../code/declarations.js';
import { removeBlock, removeEach } from '../../comments/edits.js';
import type { Section } from '../../comments/model.js';
import { keysOf } from '../../comments/naming-tags.js';
import { hasTag } from '../../comments/sections.js';
import type { Edit } from '../../support/span.js';
import type { ImportFollower } from './print-module.js';
import type { Trace } from './trace.js';
import type { ImportSource } from './traced-value.js';

export function dropClassTypedefs(trace: Trace, follow: ImportFollower): Edit[] {
  const isExportedClass = (name: string): boolean => {
    const value = trace.exports.members.get(name)?.value;
    const source = value ? value.source : reexportOf(trace, name);
    return (source ? follow(source)?.value : value)?.kind === 'class';
  };
  const isRepeat = (section: Section): boolean => {
    const { name, type } = (section.kind === 'typedef' && section.startTag) || {};
    const isAnotherName =
      !hasTag(section, 'property') && /^(?:reference|import)$/.test(type?.tree?.kind ?? 'reference');
    return isAnotherName && isExportedClass(keysOf(name?.text)?.at(-1) ?? '');
  };
  return trace.file.allBlocks.flatMap((block) => {
    const repeats = block.sections.filter(isRepeat);
    if (repeats.length === block.sections.length) return [removeBlock(block)];
    return removeEach(repeats.flatMap(({ tags }) => tags));
  });
}

/** Where `export { a as name } from './b.js'` takes its value from. */
function reexportOf({ file }: Trace, name: string): ImportSource | undefined {
  for (const node of file.sourceCode.ast.body) {
    if (node.type !== 'ExportNamedDeclaration' || !node.source) continue;
    const specifier = node.specifiers.find(({ exported }) => staticKeyName(exported, false) === name);
    if (specifier) return { specifier: node.source.value, name: staticKeyName(specifier.local, false) };
  }
  return undefined;
}
