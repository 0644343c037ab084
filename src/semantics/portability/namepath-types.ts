// Writes the type for the declaration that a namepath means.
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Tag } from '../../comments/model.js';
import { keysOf } from '../../comments/naming-tags.js';
import { findByName, isOwnConstructor, ownInstancesOf, ownSymbol } from '../../names/declarations.js';
import { importedExport } from '../../names/imports.js';
import { findNamepath, type NamepathExport, type NamepathTarget } from '../../names/namepaths.js';
import { quoted, requestFor, writeImportType } from '../../names/specifiers.js';
import { constructedBy, inferredInstancesOf, instancesOf } from '../../project/namepaths/instances.js';
import type { SymbolInfo } from '../../project/symbol-info.js';
import { isIdentifierName } from '../../types/keywords.js';

export interface Translation {
  readonly text: string;
  /** Whether it is the only type that the namepath can mean. */
  readonly isCertain: boolean;
}

/** `needsName` is for `@extends` and `@implements`, which accept no `import()` type. */
export function writeTarget(
  file: DocumentedFile,
  tag: Tag,
  target: NamepathTarget,
  needsName: boolean,
): Translation | undefined {
  if ('local' in target) {
    const symbol = ownSymbol(file, tag, target.local);
    const isConstructor = isOwnConstructor(file, tag, target.local);
    return symbol && { text: target.local, isCertain: isConstructor || hasOneMeaning(symbol, target.local) };
  }
  const request = requestFor(file, target.path);
  const [imported = '', ...members] = target.imported.split('.');
  // This looks at the disk again, so that no fix rests on a file that has changed.
  if (!request || importedExport(file, { ...request, imported }, members).value?.id !== target.id) return undefined;
  const name = target.id.slice(target.id.lastIndexOf('#') + 1);
  const isCertain = constructedBy(target) !== undefined || hasOneMeaning(target.symbol, name);
  if (needsName) return isNameOfExport(file, tag, target, name) ? { text: name, isCertain } : undefined;
  const text = writeImportType(file, { ...request, imported: target.imported });
  if (inferredInstancesOf(target)?.needsInstanceType) return { text: `InstanceType<typeof ${text}>`, isCertain };
  // An object that is a whole module, and has a name in lower case, is no enum.
  const isObject = !isCertain && /^(?:=|default)$/.test(imported) && /^(?!default$)\p{Ll}/u.test(name);
  return isObject ? { text: `typeof ${text}`, isCertain: true } : { text, isCertain };
}

/** An object of constants may mean its values, and a capitalized function its instances. */
function hasOneMeaning({ isType, isClass, isLiteral, isEnumObject, isCallable }: SymbolInfo, name: string): boolean {
  return (
    [isType, isClass, isLiteral, isEnumObject].includes(true) ||
    (isCallable === true && /^(?!default$)\p{Ll}/u.test(name))
  );
}

/** Whether the file has imported the export by this name, or no-undefined-types is going to. */
function isNameOfExport(file: DocumentedFile, tag: Tag, { id }: NamepathExport, name: string): boolean {
  const found = isIdentifierName(name) ? findByName(file, tag, name) : undefined;
  return found !== undefined && 'id' in found && found.id === id;
}

/** `A['b']` for the `A#b` of a class, and for the `A.b` of a typedef with that property. */
export function writeMemberType(file: DocumentedFile, tag: Tag, text: string): Translation | undefined {
  const keys = keysOf(text) ?? [];
  const isInstanceMember = keys.at(-2) === 'prototype';
  const [key = '', namepath] = [keys.at(-1), keys.slice(0, isInstanceMember ? -2 : -1).join('.')];
  const named = findByName(file, tag, namepath);
  const target = named || namepath === '' ? undefined : findNamepath(file, namepath);
  const owner = named ?? target;
  const ownerType = target ? writeTarget(file, tag, target, false)?.text : namepath;
  if (!owner || ownerType === undefined) return undefined;
  const instances = 'local' in owner ? ownInstancesOf(file).get(owner.local) : instancesOf(owner);
  const isOptional = instances?.members.get(key);
  const isValue = ('local' in owner ? ownSymbol(file, tag, owner.local) : owner.symbol)?.isValue !== false;
  if (isOptional === undefined || (isValue && !isInstanceMember)) return undefined;
  // In the owner's own file, the member's type may be inferred from this very comment.
  const isCertain = !('local' in owner) || !(isValue || tag.section.startTag?.name?.text === owner.local);
  return { text: `${isOptional ? `Required<${ownerType}>` : ownerType}[${quoted(file, key)}]`, isCertain };
}
