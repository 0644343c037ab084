// Which parts a tag requires and which it forbids, according to the mode and `structuredTags`.
import type { StructuredTag } from './settings-input.js';
import type { Settings } from './settings.js';
import { FREE_TEXT_KINDS, type Mode, NAMED_KINDS, words } from './tag-tables.js';

export interface TagStructure {
  /** What the first word is, or `false` if the tag must not have a name. */
  readonly name: 'namepath' | 'name' | 'text' | false;
  readonly forbidsType: boolean;
  readonly required: NonNullable<StructuredTag['required']>;
}

const NEEDS_NAME = words('callback event external fires listens name requires');
const NEEDS_TYPE = words('implements satisfies type');
const NEEDS_EITHER = words('alias augments lends memberof memberof! mixes');
/** The first word of these tags is a file path, a title or a list, not a namepath. */
const LOOSELY_NAMED = words('borrows requires template tutorial');
/** The braces of these tags hold something other than a type, or a type that JSDoc itself ignores. */
const TOLERATES_BRACES = words('augments import suppress template');

export function structureOf({ mode, tags }: Settings, tagName: string): TagStructure {
  const kind = tags.kindOf(tagName);
  const own = tags.structured.get(tagName);
  const forbidsType = !tags.carriesType(tagName) && !FREE_TEXT_KINDS.has(kind) && !TOLERATES_BRACES.has(kind);
  return {
    name: own?.name === undefined || own.name === true ? nameRoleOf(kind, mode) : roleOfSetting(own.name),
    forbidsType: forbidsType || own?.type === false,
    required: own?.required ?? requirementsOf(kind, mode),
  };
}

function roleOfSetting(name: Exclude<StructuredTag['name'], true | undefined>): TagStructure['name'] {
  if (name === 'name-defining') return 'name';
  if (name === 'namepath-or-url-referencing') return 'text';
  return name === false || name === 'text' ? name : 'namepath';
}

function nameRoleOf(kind: string, mode: Mode): TagStructure['name'] {
  if (mode === 'closure' && (kind === 'interface' || kind === 'suppress')) return false;
  if (mode === 'typescript' && kind === 'typedef') return 'name';
  return NAMED_KINDS.has(kind) && !LOOSELY_NAMED.has(kind) ? 'namepath' : 'text';
}

function requirementsOf(kind: string, mode: Mode): TagStructure['required'] {
  if (kind === 'this') return [mode === 'closure' ? 'type' : 'typeOrNameRequired'];
  // TypeScript reads these without braces too.
  if (kind === 'implements' && mode === 'typescript') return ['typeOrNameRequired'];
  if (NEEDS_TYPE.has(kind) || (mode === 'closure' && (kind === 'define' || kind === 'suppress'))) return ['type'];
  if (NEEDS_NAME.has(kind) || (mode === 'jsdoc' ? kind === 'typedef' || kind === 'exports' : kind === 'template'))
    return ['name'];
  return NEEDS_EITHER.has(kind) ? ['typeOrNameRequired'] : [];
}
