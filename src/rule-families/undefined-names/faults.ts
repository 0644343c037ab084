import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Definition } from '../../names/definition.js';
import { ambientDefinition, libraryFor } from '../../names/globals.js';
import { importOf, memberOf } from '../../names/project/exports.js';
import { placeOf } from '../../names/project/project.js';
import { resolveName } from '../../names/resolve.js';
import { isKnown, memberShape } from '../../names/shape.js';
import type { NameUse } from '../../names/uses.js';
import { TYPE_KEYWORDS } from '../../types/keywords.js';
import { isConfiguredName } from './configured-names.js';
import { isDocumentedName } from './documented-names.js';
import { hiddenByDom } from './dom-names.js';

export type Fault = 'undefined' | 'noSuchMember' | 'notANamespace' | 'notAValue' | 'hiddenByDom';

const PREFIXED = /^(?:module|external|event):/;

/** Whether the compiler takes this file's types from its comments. */
export function isReadByCompiler(file: DocumentedFile): boolean {
  return file.settings.mode === 'typescript' && !file.isTypeScript;
}

export function faultOf(file: DocumentedFile, use: NameUse): Fault | undefined {
  const { name, role } = use;
  if (TYPE_KEYWORDS.has(name.text) || PREFIXED.test(name.text)) return undefined;
  // A namepath is no TypeScript at all, which other rules report.
  if (name.isNamepath && (file.settings.mode === 'typescript' || (role === 'reference' && name.text.includes('/')))) {
    return undefined;
  }
  if (role !== 'compiled' || !isReadByCompiler(file)) return isDefinedForReaders(file, use) ? undefined : 'undefined';
  const definition = resolveName(file, use, name.head, use.meaning);
  if (definition?.kind === 'library' && definition.isHost && use.meaning === 'type') {
    return hiddenByDom(file, name.head).length > 0 ? 'hiddenByDom' : undefined;
  }
  const fault = definition ? faultOfMeaning(file, use, definition) : 'undefined';
  return fault && !isConfiguredName(file, use, true) ? fault : undefined;
}

function isDefinedForReaders(file: DocumentedFile, use: NameUse): boolean {
  if (isConfiguredName(file, use, false) || isDocumentedName(file, use)) return true;
  const { head } = use.name;
  return (
    file.settings.mode === 'typescript' && (libraryFor(file).get(head) ?? ambientDefinition(file, head)) !== undefined
  );
}

/** A value that is used as a type is left to `portable-types`, which knows what to write instead. */
function faultOfMeaning(file: DocumentedFile, { name, meaning }: NameUse, definition: Definition): Fault | undefined {
  if (definition.kind === 'template')
    return meaning === 'type' ? undefined : meaning === 'value' ? 'notAValue' : 'notANamespace';
  const path = name.text.split('.').slice(1);
  if ('source' in definition) {
    const from = meaning === 'namespace' ? placeOf(file)?.path : undefined;
    const start = from === undefined ? undefined : importOf(from, definition.source);
    if (!start || !isKnown(start.shape)) return undefined;
    if (!start.shape.isNamespace && start.module === undefined) return 'notANamespace';
    return path.reduce<typeof start | undefined>((outer, member) => outer && memberOf(outer, member), start)
      ? undefined
      : 'noSuchMember';
  }
  if (!('shape' in definition)) return undefined;
  const { shape } = definition;
  if (meaning === 'value') return shape.isValue ? undefined : 'notAValue';
  if (meaning === 'type') return shape.isType || shape.isValue ? undefined : 'undefined';
  if (!shape.isNamespace) return 'notANamespace';
  // Any file may add to a global namespace.
  const added = definition.kind === 'typedef' ? undefined : ambientDefinition(file, name.head);
  const mayHave = (owner: Definition | undefined): boolean =>
    owner !== undefined &&
    'shape' in owner &&
    owner.shape.isNamespace &&
    (!owner.shape.members || memberShape(owner.shape, path.slice(0, 1)) !== undefined);
  return mayHave(definition) || mayHave(added) ? undefined : 'noSuchMember';
}
