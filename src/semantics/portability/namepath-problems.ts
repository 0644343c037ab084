// Namepaths, and dotted names that only the JSDoc tool can follow.
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Tag } from '../../comments/model.js';
import { namepathToIdentifier } from '../../comments/namepath-syntax.js';
import { TagType } from '../../comments/tag-type.js';
import { findDefinitions } from '../../names/importable.js';
import { findNamepath } from '../../names/namepaths.js';
import { resolveName } from '../../names/resolve.js';
import { typedefsOf } from '../../names/typedefs.js';
import { compiledUsesIn } from '../../names/uses.js';
import type { ReferenceNode } from '../../types/tree.js';
import { importsFor } from '../declared-names/import-choices.js';
import { findNameUseProblem } from '../declared-names/problems.js';
import { type Translation, writeMemberType, writeTarget } from './namepath-types.js';
import { isBase, type Problem, renamed } from './problem.js';

export function findNamepathProblem(file: DocumentedFile, type: TagType, node: ReferenceNode): Problem | undefined {
  const name = node.name.text;
  const isOwn = typedefsOf(file).some((typedef) => typedef.name?.text === name);
  // In JavaScript, check-typedefs renames a typedef together with its uses.
  if (isOwn && !file.isTypeScript) return undefined;
  const translation = isOwn ? { text: name.replaceAll(/[~#]/g, '.'), isCertain: true } : translate(file, type, node);
  return { messageId: 'namepath', at: node.name, data: { name }, ...offer(node, translation) };
}

/** no-undefined-types reports every `a.B` that is not defined. This is only for one that tags lead somewhere. */
export function findDottedNameProblem(file: DocumentedFile, type: TagType, node: ReferenceNode): Problem | undefined {
  const name = node.name.text;
  const use = compiledUsesIn(type).find((each) => each.name === node.name);
  const problem = use && findNameUseProblem(file, use);
  if (!problem || (problem === 'undefined' && importsFor(file, use, problem)[0]?.isCertain)) return undefined;
  const translation = translate(file, type, node);
  if (!translation || translation.text === name) return undefined;
  const data = { name, replacement: translation.text };
  return { messageId: 'foreignName', at: node.name, data, ...offer(node, translation) };
}

function offer(node: ReferenceNode, translation: Translation | undefined): Pick<Problem, 'write' | 'alternatives'> {
  if (!translation) return {};
  const write = renamed(node, translation.text);
  return translation.isCertain ? { write } : { alternatives: [write] };
}

function translate(file: DocumentedFile, type: TagType, node: ReferenceNode): Translation | undefined {
  const { text, isNamepath } = node.name;
  const needsName = isBase(type, node);
  const target = findNamepath(file, text);
  return (
    (target && writeTarget(file, type.tag, target, needsName)) ??
    (isNamepath ? flatName(file, type, text) : undefined) ??
    (needsName || node.typeArguments ? undefined : writeMemberType(file, type.tag, text))
  );
}

/** The name that check-typedefs gives to a typedef of this namepath, or the global that `external:` stands for. */
function flatName(file: DocumentedFile, type: TagType, name: string): Translation | undefined {
  const text = name.startsWith('external:') ? name.slice('external:'.length) : namepathToIdentifier(name);
  if (text === undefined || name.startsWith('module:')) return undefined;
  const definition = resolveName(file, type.tag, text);
  // `Range~Error` is not the built-in `RangeError`.
  if (definition?.kind === 'library' && !name.startsWith('external:')) return undefined;
  return definition || findDefinitions(file, text).length === 1 ? { text, isCertain: true } : undefined;
}

/** `@extends` and `@implements` may leave out the braces, and then their namepath is the tag's name. */
export function bareNamepathOf(tag: Tag): TagType | undefined {
  const { kind, type, name } = tag;
  const isBare = (kind === 'augments' || kind === 'implements') && !type && name !== undefined;
  return isBare && /^[^<]*[.~#:][^<]+$/.test(name.text) ? new TagType(tag, name) : undefined;
}
