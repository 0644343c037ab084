// The parts of a tag other than its type: which are there, and whether its names are well-formed.
import type { Tag } from '../../comments/model.js';
import { isNamepath } from '../../comments/namepath-syntax.js';
import { fromTagLine } from '../../rule-factory/reporter.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { structureOf, type TagStructure } from '../../settings/tag-structures.js';
import { type Mode, words } from '../../settings/tag-tables.js';
import { type Span, type TextSpan, textSpan } from '../../support/span.js';
import { isIdentifierName } from '../../types/keywords.js';
import { parseType } from '../../types/parse-type.js';

export const TAG_SYNTAX_MESSAGES = {
  unclosed: 'This `{{text}}` in `@{{tagName}}` is never closed, so the rest of the tag is lost. Close it.',
  missingType: '`@{{tagName}}` needs a type in braces.',
  missingName: '`@{{tagName}}` needs a name.',
  missingTypeOrName: '`@{{tagName}}` needs a type or a name.',
  unwantedType: '`@{{tagName}}` takes no type in `{{mode}}` mode. Remove the braces, or move the type to `@type`.',
  unwantedName: '`@{{tagName}}` takes no name in `{{mode}}` mode. Remove it.',
  badName: '`{{text}}` is not a valid name for `@{{tagName}}`. Correct it.',
  badDefault: '`@{{tagName}}` has no valid default after its `=`. Write a value, or remove the `=`.',
  badBorrows: '`@{{tagName}}` is incomplete. Write `@{{tagName}} <source> as <target>`.',
  badSuppression: 'Closure Compiler has no warning `{{text}}` to suppress. Correct the name, or remove it.',
};

type Problem = readonly [messageId: keyof typeof TAG_SYNTAX_MESSAGES, at: Span & { readonly text?: string }];

/** Other rules ask for these tags' types. */
const ASKED_ELSEWHERE = words('next rejects throws yields');
/** The compiler ends a name at such a mark, and takes the rest for the description. */
const READ_BY_COMPILER = /^[\w$.]*[\w$][,:;<}]/;
const IN_BACKTICKS = /^`[\p{ID_Start}$_][\p{ID_Continue}$.]*`$/u;
const SUPPRESSIBLE = words(`
  accessControls checkDebuggerStatement checkPrototypalTypes checkRegExp checkTypes checkVars closureDepMethodUsageChecks
  const constantProperty deprecated duplicate es5Strict externsValidation extraProvide extraRequire fileoverviewTags
  globalThis invalidCasts lateProvide legacyGoogScopeRequire lintChecks messageConventions misplacedTypeAnnotation
  missingOverride missingPolyfill missingProperties missingProvide missingRequire missingReturn missingSourcesWarnings
  moduleLoad msgDescriptions nonStandardJsDocs partialAlias polymer reportUnknownTypes strictCheckTypes
  strictMissingProperties strictModuleDepCheck strictPrimitiveOperators suspiciousCode undefinedNames undefinedVars
  underscore unknownDefines untranspilableFeatures unusedLocalVariables unusedPrivateMembers uselessCode useOfGoogBase
  useOfGoogProvide visibility with
`);

/** Reports the first problem of a tag, and says whether there was one. */
export function createTagSyntaxCheck(
  { settings, report }: RuleContext<keyof typeof TAG_SYNTAX_MESSAGES>,
  { allowEmptyNamepaths, checkReferences }: { allowEmptyNamepaths: boolean; checkReferences: boolean },
): (tag: Tag) => boolean {
  const { mode } = settings;
  const structures = new Map<string, TagStructure>();
  return (tag) => {
    const { tagName, kind, unclosed } = tag;
    let structure = structures.get(tagName);
    if (!structure) structures.set(tagName, (structure = structureOf(settings, tagName)));
    const problem: Problem | undefined =
      (unclosed && structure.name !== 'text' ? ['unclosed', unclosed] : undefined) ??
      (unclosed?.text === '{' && settings.tags.carriesType(tagName) ? ['unclosed', unclosed] : undefined) ??
      findPartProblem(tag, structure, allowEmptyNamepaths) ??
      (kind === 'borrows' ? findBorrowsProblem(tag) : undefined) ??
      (kind === 'template' && mode !== 'jsdoc' ? findTemplateProblem(tag) : undefined) ??
      (kind === 'suppress' && mode === 'closure' ? findSuppressProblem(tag) : undefined) ??
      findNameProblem(tag, structure);
    if (!problem) return false;
    const [messageId, at] = problem;
    if (!checkReferences && messageId === 'badName' && READ_BY_COMPILER.test(at.text ?? '')) return false;
    if (
      mode === 'typescript' &&
      messageId === 'badName' &&
      /^(?:param|property)$/.test(kind) &&
      IN_BACKTICKS.test(at.text ?? '')
    )
      return false;
    if (settings.matchesPeer && isAcceptedByPeer(tag, problem, mode)) return false;
    report({ at: fromTagLine(tag, at), messageId, data: { tagName, mode, text: at.text ?? '' } });
    return true;
  };
}

function isAcceptedByPeer({ kind }: Tag, [messageId]: Problem, mode: Mode): boolean {
  if (kind === 'this') return messageId === 'missingTypeOrName' && mode === 'permissive';
  return messageId === 'badName' && /^(?:implements|module|template)$/.test(kind);
}

function findPartProblem(tag: Tag, structure: TagStructure, allowsEmptyNames: boolean): Problem | undefined {
  const { keyword, type, name, description, kind } = tag;
  const { required } = structure;
  const word = name ?? (description.isEmpty ? undefined : description);
  if (type && structure.forbidsType) return ['unwantedType', type.written];
  if (word && structure.name === false) return ['unwantedName', word];
  if (!type?.text && required.includes('type') && !ASKED_ELSEWHERE.has(kind)) return ['missingType', keyword];
  if (word || allowsEmptyNames)
    return !word && !type && /^(?:this|implements)$/.test(kind) ? ['missingType', keyword] : undefined;
  if (required.includes('name')) return ['missingName', keyword];
  return !type && required.includes('typeOrNameRequired') ? ['missingTypeOrName', keyword] : undefined;
}

function findNameProblem({ name, kind, type }: Tag, structure: TagStructure): Problem | undefined {
  if (!name || structure.name === 'text' || structure.name === false) return undefined;
  const { defaultValue, text } = name;
  if (name.isBracketed && defaultValue && /^(?:$|=(?!>))/.test(defaultValue.text)) return ['badDefault', name.written];
  if (text === '') return ['badName', { ...name.written, text: '[]' }];
  if (isIdentifierName(text)) return undefined;
  const isType = !type && /^(?:augments|implements|this)$/.test(kind) && parseType(text).tree;
  const bare = kind === 'typedef' || kind === 'callback' ? text.replace(/<[\w$,]*>?$/, '') : text;
  if (isType || (structure.name === 'name' && bare.split('.').every(isIdentifierName))) return undefined;
  const path = kind === 'module' ? `module:${bare}`.replace('module:module:', 'module:') : bare;
  const isValid =
    structure.name === 'namepath' &&
    isNamepath(kind.startsWith('memberof') ? path.replace(/[#.~]$/, '') : path) &&
    (kind === 'property' || !/^\d/.test(path));
  return isValid ? undefined : ['badName', name];
}

function findBorrowsProblem({ name, description, keyword }: Tag): Problem | undefined {
  const [written, target] = /^as\s+[#.~]?(\S+)/.exec(description.text) ?? [];
  if (!name || written === undefined || target === undefined) return ['badBorrows', keyword];
  const paths: TextSpan[] = [name, textSpan(target, description.start + written.length - target.length)];
  const bad = paths.find(({ text }) => !isNamepath(text));
  return bad && ['badName', bad];
}

function findTemplateProblem({ templateParameters }: Tag): Problem | undefined {
  const bad = templateParameters.find(({ name }) => !isIdentifierName(name.text));
  return bad && ['badName', bad.name];
}

function findSuppressProblem({ type }: Tag): Problem | undefined {
  const bad = [...(type?.text.matchAll(/[^\s|,]+/g) ?? [])].find(([word]) => !SUPPRESSIBLE.has(word));
  return type && bad && ['badSuppression', textSpan(bad[0], type.start + bad.index)];
}
