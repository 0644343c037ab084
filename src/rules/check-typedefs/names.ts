import { endOfBrackets } from '../../comments/brackets.js';
import { type DocumentedFile, oncePerFile } from '../../comments/documented-file.js';
import { insertLinesBefore, removePart } from '../../comments/edits.js';
import type { TagName } from '../../comments/model.js';
import { flatNameOf, type Typedef, typedefsOf } from '../../names/typedefs.js';
import { resolveName } from '../../names/resolve.js';
import { templatesOf, writtenAliasName } from '../../project/templates.js';
import { usesOf } from '../../names/uses.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { type Edit, insertAt, remove, replace, type TextSpan } from '../../support/span.js';
import { isIdentifierName, TYPE_KEYWORDS } from '../../types/keywords.js';
import { parseType } from '../../types/parse-type.js';
import { referenceName } from '../../types/walk.js';

export const NAME_MESSAGES = {
  nameless: 'This `@{{tagName}}` has no name, so it defines nothing. Write one behind it.',
  namedByCode:
    'TypeScript 7 does not take the name of a `@{{tagName}}` from the code below. Write `{{name}}` in the tag.',
  namepath:
    'Compilers end the name `{{name}}` at its first `~`, `#` or `:`. Write `{{flat}}`, here and where it is used.',
  badName: '`{{name}}` cannot name a type. Write an identifier that is not a built-in type.',
  dottedInScope: 'TypeScript 7 takes a dotted name only at the top level. Move `{{name}}` there, or drop its dots.',
  typeBehindName: 'Compilers read the type of a typedef only before its name. Move it there.',
  typeOnCallback: 'With a type in braces, compilers find no name in `@{{tagName}}`. Remove it, or write `@typedef`.',
  parametersInName: 'Compilers do not read type parameters in a name. Declare them with `@template`, above this tag.',
};
type Context = RuleContext<keyof typeof NAME_MESSAGES>;

const NAMEPATH = /[~#]|^module:/;
const TYPE_PARAMETERS = /^<[ \t]*([\w$]+(?:,[ \t]*[\w$]+)*)[ \t]*>/;

export function reportNameless({ report }: Context, { opener }: Typedef): void {
  if (!opener.unclosed) report({ at: opener.keyword, messageId: 'nameless', data: { tagName: opener.tagName } });
}

/** Tells whether the compiler reads the opener as it stands. */
export function checkOpener(context: Context, typedef: Typedef, name: TextSpan): boolean {
  const { file, report } = context;
  const { opener, kind } = typedef;
  const { tagName, type } = opener;
  const written = writtenAliasName(opener) ?? '';
  const behind = kind === 'typedef' && !typedef.body ? typeBehindName(typedef) : undefined;
  if (!opener.name) {
    const text = name.text.replace(/^(?:module\.)?exports\./, '');
    const fix = (): Edit => insertAt((type?.written ?? opener.keyword).end, ` ${text}`);
    report({ at: opener.keyword, messageId: 'namedByCode', data: { tagName, name: text }, fix });
  } else if (NAMEPATH.test(name.text)) {
    const { renamed, edits } = renamingsOf(file);
    const data = { name: name.text, flat: flatNameOf(name.text) ?? 'an identifier' };
    report({ at: name, messageId: 'namepath', data, fix: renamed.has(name.text) && (() => edits) });
  } else if (!written.split('.').every(isIdentifierName) || TYPE_KEYWORDS.has(written)) {
    report({ at: name, messageId: 'badName', data: { name: name.text } });
  } else if (behind) {
    const fix = (): Edit[] => [insertAt(name.start, `${behind.text} `), removePart(opener, behind)];
    report({ at: behind, messageId: 'typeBehindName', fix });
  } else if (kind === 'callback' && type) {
    const saysNothing = referenceName(type.tree)?.toLowerCase() === 'function';
    report({
      at: type,
      messageId: 'typeOnCallback',
      data: { tagName },
      fix: saysNothing && (() => removePart(opener, type.written)),
    });
  } else {
    if (written.includes('.') && file.containerOf(opener.block).type !== 'Program') {
      report({ at: name, messageId: 'dottedInScope', data: { name: written } });
    }
    checkParametersInName(context, typedef, opener.name, written.length);
    return true;
  }
  return false;
}

function typeBehindName({ opener: { description, block } }: Typedef): TextSpan | undefined {
  const length = /^\{(?!@)/.test(description.text) ? endOfBrackets(description.text, 0) : -1;
  if (length < 0 || !parseType(description.text.slice(1, length - 1)).tree) return undefined;
  const { start, end } = description.locate(0, length);
  return { start, end, text: block.source.slice(start, end) };
}

function checkParametersInName(
  { report, settings }: Context,
  { opener, section }: Typedef,
  name: TagName,
  length: number,
): void {
  if (name.text[length] !== '<') return;
  const start = name.start + length;
  const [list, names = ''] = TYPE_PARAMETERS.exec(opener.block.source.slice(start, opener.end)) ?? [];
  const declared = templatesOf(section);
  if (declared.size > 0 && (!list || names.split(',').every((each) => declared.has(each.trim())))) return;
  const at = { start, end: list ? start + list.length : name.end };
  const template = settings.tags.nameToWrite('template');
  const fix = (): Edit[] => [...insertLinesBefore(opener, [`@${template} ${names}`]), remove(at)];
  report({
    at,
    messageId: 'parametersInName',
    fix: list !== undefined && template !== undefined && declared.size === 0 && fix,
  });
}

/** One fix renames all of a file's namepaths: each reaches from use to use, and would otherwise take a pass. */
const renamingsOf = oncePerFile((file: DocumentedFile) => {
  const renamed = new Map<string, string>();
  const taken = new Set<string>();
  const edits: Edit[] = [];
  for (const { opener } of typedefsOf(file)) {
    const { name } = opener;
    const flat = name && NAMEPATH.test(name.text) ? flatNameOf(name.text) : undefined;
    if (!name || flat === undefined) continue;
    if (!renamed.has(name.text) && (taken.has(flat) || resolveName(file, opener, flat))) continue;
    renamed.set(name.text, flat);
    taken.add(flat);
    edits.push(replace(name, flat));
  }
  for (const use of usesOf(file)) {
    const flat = renamed.get(use.name.text);
    if (flat !== undefined) edits.push(replace(use, flat));
  }
  return { renamed, edits };
});
