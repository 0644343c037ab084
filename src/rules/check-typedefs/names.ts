import { aliasedExportsOf, keysInExports } from '../../code/commonjs.js';
import { declaredValue } from '../../code/declarations.js';
import { holderOf } from '../../code/names.js';
import { endOfBrackets } from '../../comments/brackets.js';
import { type DocumentedFile, oncePerFile } from '../../comments/documented-file.js';
import { insertLinesBefore, removePart } from '../../comments/edits.js';
import type { TagName } from '../../comments/model.js';
import { namepathToIdentifier } from '../../comments/namepath-syntax.js';
import { templatesOf, writtenAliasName } from '../../comments/templates.js';
import { resolveName } from '../../names/resolve.js';
import { writeTagSource } from '../../names/specifiers.js';
import { loadedModuleOf, type Typedef, typedefsOf } from '../../names/typedefs.js';
import { usesOf } from '../../names/uses.js';
import { requestOfType } from '../../project/import-source.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { affects, versionsWith } from '../../settings/compiler-behaviours.js';
import { type Edit, insertAt, remove, replace, type TextSpan } from '../../support/span.js';
import { isIdentifierName, TYPE_KEYWORDS } from '../../types/keywords.js';
import { parseType } from '../../types/parse-type.js';
import { referenceName } from '../../types/walk.js';

export const NAME_MESSAGES = {
  nameless: 'This `@{{tagName}}` has no name, so it defines no type. Add a name to the tag.',
  namedByCode:
    'In TypeScript {{versions}}, a `@{{tagName}}` does not take its name from the code below. Write `{{name}}` in the tag.',
  loadsModule:
    'This `@{{tagName}}` has no name, which is an error or takes the name of the code below. To only load the module, write `@import {} from {{specifier}}`.',
  nameAfterCode: 'Name the type `{{name}}`.',
  namepath:
    'Compilers cut the name `{{name}}` off at its first `~`, `#` or `:`. Write `{{flat}}`, here and where it is used.',
  badName: '`{{name}}` is not a valid type name. Write an identifier that is not a built-in type.',
  dottedInScope:
    'In TypeScript {{versions}}, a dotted type name is allowed only at the top level. Move `{{name}}` there, or remove its dots.',
  typeBehindName: 'Compilers ignore a type after the name of the typedef `{{name}}`. Move the type before the name.',
  typeOnCallback:
    'Compilers do not find the name `{{name}}` after a type in `@{{tagName}}`. Remove the type, or write `@typedef`.',
  parametersInName:
    'Compilers do not read type parameters after the name `{{name}}`. Declare them with `@template` above this tag.',
};
type Context = RuleContext<keyof typeof NAME_MESSAGES>;

const NAMEPATH = /[~#]|^module:/;
const TYPE_PARAMETERS = /^<[ \t]*([\w$]+(?:,[ \t]*[\w$]+)*)[ \t]*>/;

export function reportNameless({ file, report, settings }: Context, { startTag, section }: Typedef): void {
  const { keyword: at, tagName, type } = startTag;
  const module = loadedModuleOf(startTag);
  if (!module || !type) return startTag.unclosed ? undefined : report({ at, messageId: 'nameless', data: { tagName } });
  const specifier = writeTagSource(file, requestOfType(type, module));
  const keyword = settings.tags.nameToWrite('import');
  const isAlone = section.tags.length === 1 && startTag.description.isEmpty;
  const fix = isAlone && keyword !== undefined && ((): Edit => replace(startTag, `@${keyword} {} from ${specifier}`));
  report({ at, messageId: 'loadsModule', data: { tagName, specifier }, fix });
}

/** Returns whether the compiler reads the start tag as it is written. */
export function checkStartTag(context: Context, typedef: Typedef, name: TextSpan): boolean {
  const { file, report } = context;
  const { startTag, kind } = typedef;
  const { tagName, type } = startTag;
  const written = writtenAliasName(startTag) ?? '';
  const lateType = kind === 'typedef' && !typedef.body ? findTypeAfterName(typedef) : undefined;
  if (!startTag.name) {
    const text = keysInExports(name.text.split('.'))?.join('.') || name.text;
    const fix = (): Edit => insertAt((type?.written ?? startTag.keyword).end, ` ${text}`);
    const versions = versionsWith('needsTypedefName');
    // Closure's form is `var Name;`. Code that has a value may only happen to stand there, unless a type uses its name.
    const node = file.getCompilerTarget(startTag.block);
    const hasValue = node !== undefined && holderOf(declaredValue(node)) !== undefined;
    const isCertain = !hasValue || usesOf(file).some((use) => use.name.text === text && use.meaning !== 'value');
    const data = { tagName, name: text };
    report({
      at: startTag.keyword,
      messageId: 'namedByCode',
      data,
      versions,
      fix,
      isCertain,
      suggestion: 'nameAfterCode',
    });
    return !affects(file.settings, versions);
  }
  if (NAMEPATH.test(name.text)) {
    const { renamed, edits } = renamingsOf(file);
    const data = { name: name.text, flat: namepathToIdentifier(name.text) ?? 'Name' };
    report({ at: name, messageId: 'namepath', data, fix: renamed.has(name.text) && (() => edits) });
  } else if (!written.split('.').every(isIdentifierName) || TYPE_KEYWORDS.has(written)) {
    report({ at: name, messageId: 'badName', data: { name: name.text } });
  } else if (lateType) {
    const fix = (): Edit[] => [insertAt(name.start, `${lateType.text} `), removePart(startTag, lateType)];
    report({ at: lateType, messageId: 'typeBehindName', data: { name: name.text }, fix });
  } else if (kind === 'callback' && type) {
    const isRedundant = referenceName(type.tree)?.toLowerCase() === 'function';
    report({
      at: type,
      messageId: 'typeOnCallback',
      data: { tagName, name: name.text },
      fix: isRedundant && (() => removePart(startTag, type.written)),
    });
  } else {
    if (written.includes('.') && file.containerOf(startTag.block).type !== 'Program') {
      report({
        at: name,
        messageId: 'dottedInScope',
        data: { name: written },
        versions: versionsWith('rejectsNestedDottedTypedef'),
      });
    }
    checkParametersInName(context, typedef, startTag.name, written.length);
    return true;
  }
  return false;
}

function findTypeAfterName({ startTag: { description, block } }: Typedef): TextSpan | undefined {
  const length = /^\{(?!@)/.test(description.text) ? endOfBrackets(description.text, 0) : -1;
  if (length < 0 || !parseType(description.text.slice(1, length - 1)).tree) return undefined;
  const { start, end } = description.locate(0, length);
  return { start, end, text: block.source.slice(start, end) };
}

function checkParametersInName(
  { report, settings }: Context,
  { startTag, section }: Typedef,
  name: TagName,
  length: number,
): void {
  if (name.text[length] !== '<') return;
  const start = name.start + length;
  const [list, names = ''] = TYPE_PARAMETERS.exec(startTag.block.source.slice(start, startTag.end)) ?? [];
  const declared = templatesOf(section);
  if (declared.size > 0 && (!list || names.split(',').every((each) => declared.has(each.trim())))) return;
  const at = { start, end: list ? start + list.length : name.end };
  const template = settings.tags.nameToWrite('template');
  const fix = (): Edit[] => [...insertLinesBefore(startTag, [`@${template} ${names}`]), remove(at)];
  report({
    at,
    messageId: 'parametersInName',
    data: { name: name.text.slice(0, length) },
    fix: list !== undefined && template !== undefined && declared.size === 0 && fix,
  });
}

/**
 * One fix renames all namepaths in the file. Separate fixes would overlap, since each spans all uses of its name, and
 * so would need a pass each.
 */
const renamingsOf = oncePerFile((file: DocumentedFile) => {
  const renamed = new Map<string, string>();
  const taken = new Set<string>();
  const edits: Edit[] = [];
  for (const { startTag } of typedefsOf(file)) {
    const { name } = startTag;
    const flat = name && NAMEPATH.test(name.text) ? namepathToIdentifier(name.text) : undefined;
    if (!name || flat === undefined) continue;
    if (
      !renamed.has(name.text) &&
      (taken.has(flat) || aliasedExportsOf(file).has(flat) || resolveName(file, startTag, flat))
    )
      continue;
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
