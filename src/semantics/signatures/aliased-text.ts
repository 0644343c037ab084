// What a name stands for, as type text, for the few checks that need more of a type than its kind.
import { endOfBrackets } from '../../comments/brackets.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Section } from '../../comments/model.js';
import { parseComment } from '../../comments/parse-block.js';
import { findTag, tagsOfKind } from '../../comments/sections.js';
import type { TagType } from '../../comments/tag-type.js';
import { importedExport } from '../../names/imports.js';
import { aliasTagOf, resolveReference } from '../../names/resolve.js';
import { readText } from '../../project/disk.js';
import { requestOfType } from '../../project/import-source.js';
import { DEFAULT_SETTINGS } from '../../settings/settings.js';
import { isTypeScriptFile } from '../../support/file-names.js';
import { leadingTypeLength } from '../../types/parse-type.js';
import { unwrap } from '../../types/walk.js';
import { oneLine } from '../type-text.js';
import { IN_COMMENT } from './object-literal.js';
import { asFunctionType } from './signature-text.js';
import { signatureOfTags } from './written-signature.js';

const BLOCK_COMMENT = /\/\*[^]*?\*\//g;
/** A longer declaration is more than a function's type. */
const MAX_LENGTH = 20_000;

/**
 * The body of the typedef, callback, alias or interface that a type names, or else the type's own text. The names in it
 * may be those of another file. Returns `undefined` if the body cannot be told.
 */
export function aliasedTextOf(file: DocumentedFile, type: TagType): string | undefined {
  const node = type.tree && unwrap(type.tree);
  if (node?.kind !== 'reference' && node?.kind !== 'import') return oneLine(type);
  const own = node.kind === 'reference' ? aliasTagOf(file, type, node) : undefined;
  if (own && !own.type?.text.startsWith('import')) return textOfAlias(own.section);
  if (own?.type) return own.type.tree?.kind === 'import' ? aliasedTextOf(file, own.type) : undefined;

  const keys = (node.kind === 'import' ? node.qualifier : node.name)?.text.split('.') ?? [];
  const definition = node.kind === 'reference' ? resolveReference(file, type, node) : undefined;
  const source = definition && 'source' in definition ? definition.source : undefined;
  const found =
    node.kind === 'import'
      ? importedExport(file, { ...requestOfType(type, node), imported: '=' }, keys).value
      : source && importedExport(file, source, keys.slice(1)).value;
  const [, path, name] = /^(.*)#(?:.*\.)?([\w$]+)$/.exec(found?.id ?? '') ?? [];
  const text = path === undefined ? undefined : readText(path);
  if (text === undefined || path === undefined || name === undefined) return undefined;
  return isTypeScriptFile(path) ? bodyInTypeScript(text, name) : bodyInComments(text, name);
}

function textOfAlias(section: Section): string | undefined {
  if (section.kind === 'callback')
    return asFunctionType(signatureOfTags(section, IN_COMMENT, tagsOfKind(section, 'template')));
  const body = section.startTag?.type ?? findTag(section, 'type')?.type;
  return body && oneLine(body);
}

function bodyInComments(text: string, name: string): string | undefined {
  const sections = (text.match(BLOCK_COMMENT) ?? [])
    .filter((comment) => comment.startsWith('/**') && comment.includes(name) && /@(?:typedef|callback)/.test(comment))
    .flatMap((comment) => parseComment(comment, DEFAULT_SETTINGS.tags).sections);
  const section = sections.find(({ startTag }) => startTag?.name?.text === name);
  return section && textOfAlias(section);
}

/** The `{ … }` of `interface A<T> { … }`, or what follows `type A<T> =`. Of several declarations, none tells all. */
function bodyInTypeScript(text: string, name: string): string | undefined {
  const heads = [...text.matchAll(/\b(interface|type) +([\w$]+)(?:<(?:[^<>]|<[^<>]*>)*>)?\s*(=|\{|extends)/g)];
  const [head, another] = heads.filter(([, , declared]) => declared === name);
  if (!head || another || head[3] === 'extends') return undefined;
  const start = head.index + head[0].length - Number(head[3] === '{');
  const rest = text
    .slice(start, start + MAX_LENGTH)
    .replaceAll(BLOCK_COMMENT, '')
    .trimStart();
  return rest.slice(0, head[3] === '{' ? Math.max(endOfBrackets(rest, 0), 0) : leadingTypeLength(rest)) || undefined;
}
