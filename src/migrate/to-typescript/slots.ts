// Builds a tree from `@param` and `@property` tags, and writes it as TypeScript parameters and members.
import { formatCompactBlock, linesOf } from '../../comments/edits.js';
import type { Tag } from '../../comments/model.js';
import { loadTypeScript } from '../../types/compiler.js';
import { isIdentifierName } from '../../types/keywords.js';
import { parenthesizeIfNeeded } from '../../types/precedence.js';
import { referenceName } from '../../types/walk.js';
import { nodeAround } from './compiler-nodes.js';
import type { Conversion } from './conversion.js';
import { readingOf } from './reading.js';

/** A parameter or a property. Its children are the tags that are named `name.key` or `name[].key`. */
export interface Slot {
  readonly name: string;
  /** This is `undefined` for a parent that has no tag of its own, and is only named by its children. */
  readonly tag: Tag | undefined;
  readonly children: Slot[];
  isList: boolean;
}

export function slotsOf(tags: readonly Tag[]): Slot[] {
  const roots: Slot[] = [];
  const byPath = new Map<string, Slot>();
  const add = (path: string, tag: Tag | undefined): Slot => {
    const dot = /["']$/.test(path) ? path.lastIndexOf(`.${path.at(-1)}`, path.length - 3) : path.lastIndexOf('.');
    const written = path.slice(0, Math.max(dot, 0));
    const parentPath = written.replace(/\[\]$/, '');
    const parent = parentPath === '' ? undefined : (byPath.get(parentPath) ?? add(parentPath, undefined));
    const slot = { name: path.slice(dot + 1), tag, children: [], isList: false };
    if (parent) parent.isList ||= written !== parentPath;
    (parent?.children ?? roots).push(slot);
    byPath.set(path, slot);
    return slot;
  };
  for (const tag of tags) add(tag.name?.text.replace(/^\.\.\.|[?,:;}]$/g, '') ?? '', tag);
  return roots;
}

export function tagsIn({ tag, children }: Slot): Tag[] {
  return [...(tag ? [tag] : []), ...children.flatMap(tagsIn)];
}

export function isOptional({ tag }: Slot): boolean {
  return (
    tag !== undefined &&
    (tag.name?.isBracketed === true || tag.type?.tree?.kind === 'optional' || tag.name?.text.endsWith('?') === true)
  );
}

export function isVariadic({ tag }: Slot): boolean {
  const tree = tag?.type?.tree;
  return (
    (tree?.kind === 'optional' ? tree.type : tree)?.kind === 'variadic' || tag?.name?.text.startsWith('...') === true
  );
}

/** Whether a type says only that members follow: `object`, `Object`, `{}`, or an array of those. */
export function isPlaceholder(tag: Tag | undefined): boolean {
  return (
    !tag?.type ||
    /^(?:Array\.?<)?[!?]?(?:[oO]bject|\{\})(?:>|\[\])?=?$/.test(tag.type.text) ||
    (referenceName(tag.type.tree) === 'Array' && !tag.type.text.includes('<'))
  );
}

/** A slot's type, or `any` if it has none. With `isMultiline`, each nested member gets its own line and comment. */
export function typeOfSlot(conversion: Conversion, slot: Slot, isMultiline: boolean): string | undefined {
  const { tag, children } = slot;
  const own = tag?.type ? conversion.translate(tag.type) : 'any';
  const members = children.length > 0 ? objectTypeOf(conversion, children, isMultiline) : '';
  if (own === undefined || members === undefined) return undefined;
  let type = own;
  if (members) {
    const nested = slot.isList ? `${members}[]` : members;
    type = isPlaceholder(tag) ? nested : `${parenthesizeIfNeeded(own, 'intersection')} & ${nested}`;
    if (tag?.type?.text.startsWith('?') && isPlaceholder(tag)) type += ' | null';
  }
  return isVariadic(slot) && !isWholeList(conversion, tag) ? `${parenthesizeIfNeeded(type, 'element')}[]` : type;
}

/** In an overload, the compiler takes the `T` of `...T` for the type of the whole list, if it can be one. */
function isWholeList({ file }: Conversion, tag: Tag | undefined): boolean {
  const reading = tag?.type && tag.section.startTag?.kind === 'overload' ? readingOf(file) : undefined;
  if (!tag?.type || !reading) return false;
  const ts = loadTypeScript();
  const variadic = ts.findAncestor(nodeAround(reading.source, tag.type), ts.isJSDocVariadicType);
  const type = variadic && reading.checker.getTypeFromTypeNode(variadic.type);
  return type !== undefined && !(type.flags & ts.TypeFlags.Any) && reading.checker.isArrayLikeType(type);
}

export function objectTypeOf(conversion: Conversion, slots: readonly Slot[], isMultiline: boolean): string | undefined {
  const members: string[] = [];
  for (const slot of slots) {
    const type = typeOfSlot(conversion, slot, isMultiline);
    if (type === undefined) return undefined;
    const key =
      isIdentifierName(slot.name) || /^(?:\d+|["'].*["'])$/.test(slot.name) ? slot.name : JSON.stringify(slot.name);
    members.push(
      `${isMultiline ? commentFor(memberCommentLines(slot.tag)) : ''}${key}${isOptional(slot) ? '?' : ''}: ${type}`,
    );
  }
  if (!isMultiline) return `{ ${members.join('; ')} }`;
  const step = `\n${conversion.translator.indentStep}`;
  return `{${members.map((member) => `${step}${member.replaceAll('\n', step)};`).join('')}\n}`;
}

export function descriptionLines({ block, description }: Tag): string[] {
  return description.isEmpty ? [] : linesOf(block, description);
}

export function withoutHyphen(line: string, index: number): string {
  return index === 0 ? line.replace(/^- /, '') : line;
}

function memberCommentLines(tag: Tag | undefined): string[] {
  if (!tag) return [];
  const defaultValue = tag.name?.defaultValue;
  return [...descriptionLines(tag).map(withoutHyphen), ...(defaultValue ? [`@default ${defaultValue.text}`] : [])];
}

/** A JSDoc comment with these lines, followed by a line break. It is empty if there are no lines. */
export function commentFor(lines: readonly string[]): string {
  if (lines.length === 0) return '';
  return `${formatCompactBlock(lines, '')}\n`;
}

/** A parameter list for a signature that has no code of its own: an overload's or a callback's. */
export function parameterListOf(
  conversion: Conversion,
  slots: readonly Slot[],
  thisTag: Tag | undefined,
): string | undefined {
  const lastRequired = slots.findLastIndex((slot) => !isOptional(slot) && !isVariadic(slot));
  const parameters = slots.map((slot, index) => {
    const type = typeOfSlot(conversion, slot, false);
    const name = isIdentifierName(slot.name) ? slot.name : `arg${index}`;
    if (type === undefined) return undefined;
    if (isVariadic(slot)) return `...${name}: ${type}`;
    if (!isOptional(slot)) return `${name}: ${type}`;
    return index < lastRequired ? `${name}: ${orUndefined(type)}` : `${name}?: ${type}`;
  });
  const thisType = thisTag?.type && conversion.translate(thisTag.type);
  if (thisTag?.type) parameters.unshift(thisType && `this: ${thisType}`);
  return parameters.includes(undefined) ? undefined : `(${parameters.join(', ')})`;
}

export function orUndefined(type: string): string {
  return /^(?:any|unknown)$|\| undefined$/.test(type) ? type : `${parenthesizeIfNeeded(type, 'union')} | undefined`;
}

/** `T extends C = D` for each parameter of the `@template` tags. */
export function typeParametersOf(conversion: Conversion, templates: readonly Tag[]): string[] | undefined {
  const parameters = templates.flatMap((tag) =>
    tag.templateParameters.map(({ name, modifiers, defaultType }, index) => {
      const constraint = index === 0 && tag.type ? conversion.translate(tag.type) : '';
      const fallback = defaultType ? conversion.translate(defaultType) : '';
      if (constraint === undefined || fallback === undefined) return undefined;
      return (
        [...modifiers, name.text].join(' ') + (constraint && ` extends ${constraint}`) + (fallback && ` = ${fallback}`)
      );
    }),
  );
  return parameters.every((parameter) => parameter !== undefined) ? parameters : undefined;
}

export function inAngleBrackets(typeParameters: readonly string[]): string {
  return typeParameters.length > 0 ? `<${typeParameters.join(', ')}>` : '';
}
