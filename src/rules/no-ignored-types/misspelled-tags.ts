import type * as Levenshtein from 'fastest-levenshtein';
import { thisOwnerOf } from '../../code/constructors.js';
import { memberKindOf } from '../../code/declarations.js';
import { memberAssignmentsOf } from '../../code/member-uses.js';
import { keysInCode } from '../../code/names.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { renameTag } from '../../comments/edits.js';
import type { Tag } from '../../comments/model.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { compilerKindOf, words } from '../../settings/tag-tables.js';
import { lazyRequire } from '../../support/lazy-require.js';
import type { Node } from '../../support/node.js';
import type { Edit } from '../../support/span.js';
import { takesModifiers } from './targets.js';

export const MISSPELLING_MESSAGES = {
  misspelled: 'Compilers do not know the tag `@{{tagName}}`, so they ignore it. Write `@{{meant}}`.',
  respell: 'Write `@{{meant}}`.',
};
type Context = RuleContext<keyof typeof MISSPELLING_MESSAGES>;

const loadLevenshtein = lazyRequire<typeof Levenshtein>('fastest-levenshtein');

const TYPED_KINDS = words('augments implements param property returns satisfies this type typedef');
const MODIFIER_KINDS = words('private protected readonly');
const DECLARING_KINDS = words('callback import overload template');
const TYPO_TARGETS = ['param', 'returns', 'property', 'typedef', 'template'];
const MAX_TYPO_LENGTH = 10;
const OTHER_SPELLINGS = new Map([
  ['extend', 'extends'],
  ['implement', 'implements'],
  ['parameter', 'param'],
  ['parameters', 'param'],
  ['properties', 'property'],
  ['timport', 'import'],
  ['typeparam', 'template'],
]);

export function checkSpelling(context: Context, tag: Tag): void {
  const spelling = meantSpellingOf(context, tag);
  if (!spelling) return;
  const { meant } = spelling;
  const isCertain = spelling.isCertain && !(meant === 'readonly' && isAssignedElsewhere(context.file, tag));
  const data = { tagName: tag.tagName, meant };
  const fix = (): Edit => renameTag(tag, meant);
  const exposes = meant === 'import' ? [] : [tag];
  context.report({ at: tag.keyword, messageId: 'misspelled', data, fix, isCertain, exposes, suggestion: 'respell' });
}

/** Whether `@readonly` would make an error of an assignment, as it does of each one outside a constructor. */
function isAssignedElsewhere(file: DocumentedFile, { block }: Tag): boolean {
  const node = file.getCompilerTarget(block);
  const name = node && keysInCode(node)?.at(-1);
  const isInConstructor = (access: Node): boolean => {
    const owner = thisOwnerOf(access);
    return owner !== undefined && memberKindOf(owner) === 'constructor';
  };
  return !(memberAssignmentsOf(file).get(name) ?? []).every(isInConstructor);
}

export function isMisspelled(context: Context, tag: Tag): boolean {
  return meantSpellingOf(context, tag) !== undefined;
}

function meantSpellingOf({ file, settings }: Context, tag: Tag): { meant: string; isCertain: boolean } | undefined {
  const { tagName } = tag;
  if (compilerKindOf(tagName)) return undefined;
  // TSDoc's `@typeParam` is valid, except in `typescript` mode, where the compiler has to read it.
  const isForeignAlias = tagName === 'typeParam' && settings.mode === 'typescript';
  if (!isForeignAlias && (settings.tags.isStandard(tagName) || settings.tags.isDefined(tagName))) return undefined;
  const respelled = respell(tagName);
  const name = respelled ?? (tag.type && nearestName(tagName));
  const kind = name && compilerKindOf(name);
  if (!kind || !settings.tags.isDefined(kind)) return undefined;
  const changesTypes = MODIFIER_KINDS.has(kind)
    ? takesModifiers(file.getCompilerTarget(tag.block))
    : DECLARING_KINDS.has(kind) ||
      (TYPED_KINDS.has(kind) && (tag.type !== undefined || tag.description.text.startsWith('{')));
  if (!changesTypes) return undefined;
  const preferred = settings.tags.nameToWrite(kind);
  return { meant: preferred && compilerKindOf(preferred) ? preferred : name, isCertain: respelled !== undefined };
}

/** The compiler's name for a tag that is written in another letter case, in the plural, or with a colon. */
function respell(tagName: string): string | undefined {
  const word = tagName.toLowerCase().replace(/:$/, '');
  return OTHER_SPELLINGS.get(word) ?? [word, word.replace(/s$/, '')].find((name) => compilerKindOf(name));
}

function nearestName(tagName: string): string | undefined {
  if (tagName.length < 4 || tagName.length > MAX_TYPO_LENGTH || !/^[a-z]+$/i.test(tagName)) return undefined;
  return TYPO_TARGETS.find((name) => name[0] === tagName[0] && loadLevenshtein().distance(name, tagName) <= 2);
}
