// Many classes exist only once a file is reshaped, so the plugin's fixes cannot know that their names are types.
import path from 'node:path';
import { globalReferences, variableAt } from '../../code/variables.js';
import type { Block } from '../../comments/model.js';
import { isAlias } from '../../comments/templates.js';
import { relativeSpecifier } from '../../compiler/paths.js';
import { defaultLib, libraryOf } from '../../project/libraries.js';
import { type Edit, replace } from '../../support/span.js';
import { TYPE_KEYWORDS } from '../../types/keywords.js';
import { Layout } from './layout.js';
import type { ImportFollower } from './print-module.js';
import { importedNames, resolveName } from './resolve-name.js';
import type { Trace } from './trace.js';

interface LibraryClass {
  readonly name: string;
  readonly trace: Trace;
  /** The keys that lead to it from its module. */
  readonly path: readonly string[];
  readonly hasMembers: boolean;
}

/** The public classes of the reshaped files. */
export class LibraryClasses {
  readonly #byName = new Map<string, LibraryClass[]>();

  constructor(traces: readonly Trace[]) {
    for (const trace of traces.filter(({ needsReshaping }) => needsReshaping)) {
      const { paths, names } = new Layout(trace);
      for (const [value, keys] of paths) {
        const name = value.kind === 'class' && !keys.includes('prototype') ? names.get(value) : undefined;
        if (name === undefined) continue;
        const hasMembers = value.node?.type !== 'ObjectExpression' || value.getPrototype().members.size > 0;
        const others = this.#byName.get(name.toLowerCase()) ?? [];
        this.#byName.set(name.toLowerCase(), [...others, { name, trace, path: keys, hasMembers }]);
      }
    }
  }

  /** The only class with this name. Some libraries write an instance in lower case. */
  find(name: string): LibraryClass | undefined {
    const [only, second] = this.#byName.get(name.toLowerCase()) ?? [];
    const isSame = only?.name === name || only?.name === name.charAt(0).toUpperCase() + name.slice(1);
    return !second && isSame && only.hasMembers ? only : undefined;
  }
}

export interface Linking {
  /** The text before the fixes. */
  readonly original: string;
  readonly classes: LibraryClasses;
  readonly follow: ImportFollower;
  readonly definedTypes: readonly string[];
}

/** Makes each type that names such a class mean its instances. */
export function linkClasses(trace: Trace, { original, classes, follow, definedTypes }: Linking): Edit[] {
  const { allBlocks, filename } = trace.file;
  const defined = new Set([
    ...definedTypes,
    ...importedNames(trace.file),
    ...allBlocks.flatMap(({ sections, tags }) => [
      ...sections.filter(isAlias).map(({ startTag }) => startTag?.name?.text),
      ...tags.flatMap(({ templateParameters }) => templateParameters.map(({ name }) => name.text)),
    ]),
  ]);
  const isClass = (name: string, block: Block): boolean => {
    const value = resolveName(trace, name.split('.'), block);
    return (value?.source ? follow(value.source)?.value : value)?.kind === 'class';
  };
  const linked = (name: string, block: Block): string | undefined => {
    const found = defined.has(name) || TYPE_KEYWORDS.has(name) ? undefined : classes.find(name);
    if (!found) return undefined;
    const variable = variableAt(trace.file, trace.file.containerOf(block), name);
    if (variable && trace.bindings.has(variable)) return undefined;
    // A class of the library hides a type of the DOM, unless the code uses that one, but never a type of the language.
    const builtIn = libraryOf([defaultLib()]).get(found.name);
    if (builtIn && (!builtIn.isBrowser || globalReferences(trace.file, name).length > 0)) return undefined;
    const target = found.trace.file.filename;
    if (target === filename || found.trace.format === 'script') return found.name === name ? undefined : found.name;
    const specifier = relativeSpecifier(path.dirname(filename), target);
    return [`import(${JSON.stringify(specifier)})`, ...found.path].join('.');
  };
  return allBlocks.flatMap((block) =>
    block.types.flatMap((type) =>
      type.parsed.nodes.flatMap((node) => {
        if (node.kind !== 'reference' && node.kind !== 'query') return [];
        const name = node.name.text;
        if (node.kind === 'reference') {
          const text = linked(name, block);
          return text === undefined ? [] : replace(type.locate(node.name), text);
        }
        // A fix took the constructor for a plain value.
        const isAdded = !original.includes(`typeof ${name}`) && isClass(name, block);
        const parent = type.parsed.parentOf(node);
        const isInstance = parent?.kind === 'reference' && parent.name.text === 'InstanceType';
        return isAdded && !isInstance ? replace(type.locate({ start: node.start, end: node.name.end }), name) : [];
      }),
    ),
  );
}
