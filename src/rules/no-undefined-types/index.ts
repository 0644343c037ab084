import { type DocumentedFile, oncePerFile } from '../../comments/documented-file.js';
import { importClauseOf } from '../../comments/import-tags.js';
import type { NewImport } from '../../names/add-imports.js';
import { definitionsInFile } from '../../names/file-scopes.js';
import { problemBehindUnknownNames } from '../../names/globals.js';
import { type NameUse, usesOf } from '../../names/uses.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { misspelledTagsOf } from '../../rule-factory/fix-coordination.js';
import { fromTagLine } from '../../rule-factory/reporter.js';
import { flag, objectOf, textList } from '../../rule-factory/schema.js';
import { BROKEN_CONFIG_MESSAGES, reportBrokenConfig } from '../../rule-helpers/broken-config.js';
import { takesTypesFromComments } from '../../semantics/compiled-files.js';
import { affectedVersions } from '../../semantics/declared-names/affected-versions.js';
import { importNames, importsFor } from '../../semantics/declared-names/import-choices.js';
import { findNameUseProblem, ownerInName, type Problem } from '../../semantics/declared-names/problems.js';
import type { Edit, Span } from '../../support/span.js';
import { wordsIn } from '../../types/keywords.js';
import { earlierLinkOf, isReportedByPeer } from './peer-names.js';
import { suggestImports, suggestSpellings } from './suggestions.js';

export default createRule({
  name: 'no-undefined-types',
  meta: {
    docs: {
      description: 'Require every name in a type to be defined, and import those that the project exports.',
      presets: ['recommended', 'declarations', 'all', 'logical'],
      exceptPresets: [
        'recommended-typescript',
        'recommended-typescript-flavor',
        'recommended-tsdoc',
        'all-typescript',
        'all-typescript-flavor',
      ],
      presetOptions: { declarations: [{ checkReferences: false }] },
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      objectOf({
        checkReferences: flag(
          'Also check names that no compiler reads, such as those in `{@link}`, `@memberof` and `@throws`.',
          true,
        ),
        checkUsedTypedefs: flag('Report a typedef that its own file does not use.', false),
        definedTypes: textList('More names that count as defined.', []),
        disableReporting: flag('Report no undefined names, and only do what the other options ask.', false),
        markVariablesAsUsed: flag('Keep `no-unused-vars` from reporting a variable that a comment names.', true),
      }),
    ],
    messages: {
      undefined: '`{{name}}` is not defined. Import or declare it.',
      notImported: '`{{name}}` is not imported, so the compiler cannot find it. Import it from `{{specifier}}`.',
      ambiguous: '`{{name}}` is not imported, and several files export that name. Import the one that you mean.',
      typesShadowedByDom:
        '`{{name}}` refers to the DOM type here, not to the one in `{{specifier}}`. Import that one, or write `globalThis.{{name}}` for the DOM type.',
      noSuchMember: '`{{name}}` is not defined: `{{head}}` has no such type. Correct the name, or declare it.',
      notANamespace:
        '`{{head}}` is not a namespace, so TypeScript {{versions}} cannot find `{{name}}`. Name the type directly, or use `typeof`.',
      dottedTypedef:
        'TypeScript {{versions}} cannot find the typedef `{{name}}` from its own file. Give it a name without dots.',
      declaredInBody:
        '`{{name}}` is declared inside the function, so TypeScript {{versions}} cannot find it from this comment. Move it out.',
      notAValue: '`{{head}}` is a type, but `typeof` needs a value. Remove the `typeof`.',
      unusedTypedef: 'Nothing in this file uses the typedef `{{name}}`. Use it, or remove it.',
      ...BROKEN_CONFIG_MESSAGES,
      addImport: 'Import `{{name}}` from `{{specifier}}`.',
      rename: 'Write `{{name}}`.',
    },
  },
  create({ file, report }, [options]) {
    function reportUndefinedNames(): void {
      const defined = new Set<string>(options.definedTypes);
      const problems: Diagnosis[] = [];
      for (const use of usesOf(file)) {
        if ((use.role !== 'compiled' && !options.checkReferences) || defined.has(use.name.text)) continue;
        const problem = findNameUseProblem(file, use);
        if (!problem || file.isIgnored(use.section.block)) continue;
        if (file.settings.matchesPeer && !isReportedByPeer(file, use, problem)) continue;
        const isAllowed = problem !== 'noSuchMember' && defined.has(use.name.head) && !isLocal(file, use);
        const diagnosis = isAllowed ? undefined : diagnose(file, use, problem);
        // The DOM's type is what the compiler reads, so it is only wrong where another could be imported.
        if (diagnosis && (problem !== 'typesShadowedByDom' || diagnosis.imports.length > 0)) problems.push(diagnosis);
      }
      reportBrokenConfig(file, report, problemBehindUnknownNames(file));
      if (problems.length === 0) return;
      // One fix imports every name, because separate fixes at the same position would need a pass each.
      const certain = problems.flatMap(({ use, only }) => (only ? [[use, only] as const] : []));
      let edits: Edit[] | undefined;
      const fix = (): Edit[] | undefined => (edits ??= importNames(file, certain));
      for (const { use, problem, imports, only, isFixable } of problems) {
        const data = {
          name: use.name.text,
          head: problem === 'notAValue' ? use.name.head : ownerInName(file, use),
          specifier: imports[0]?.specifier ?? '',
        };
        const at = placeToReport(file, use);
        if (only) report({ at, messageId: 'notImported', data, fix });
        else if (problem === 'undefined' && imports.length === 0) {
          report({ at, messageId: problem, data, suggest: isFixable ? suggestSpellings(file, use) : undefined });
        } else {
          const messageId = problem !== 'undefined' ? problem : imports.length > 1 ? 'ambiguous' : 'notImported';
          const versions = affectedVersions(file, use, problem);
          report({ at, messageId, data, versions, suggest: suggestImports(file, use, imports) });
        }
      }
    }

    function reportUnusedTypedefs(): void {
      const used = new Set(usesOf(file).map(({ name }) => name.text));
      for (const tag of file.blocks.flatMap((block) => block.tags)) {
        if (tag.kind !== 'typedef' || !tag.name || used.has(tag.name.text)) continue;
        report({ at: fromTagLine(tag, tag.name), messageId: 'unusedTypedef', data: { name: tag.name.text } });
      }
    }

    return {
      // This runs at the start, because `no-unused-vars` reports on `Program:exit` and may run before this rule there.
      ...(options.markVariablesAsUsed && { nodes: { Program: () => markVariablesAsUsed(file) } }),
      done() {
        if (!options.disableReporting) reportUndefinedNames();
        if (options.checkUsedTypedefs) reportUnusedTypedefs();
      },
    };
  },
});

interface Diagnosis {
  readonly use: NameUse;
  readonly problem: Problem;
  readonly imports: readonly NewImport[];
  /** The import to add, if there is exactly one candidate. */
  readonly only: NewImport | undefined;
  readonly isFixable: boolean;
}

function diagnose(file: DocumentedFile, use: NameUse, problem: Problem): Diagnosis {
  const isFixable = takesTypesFromComments(file) && use.role !== 'reference';
  const imports =
    isFixable && (problem === 'undefined' || problem === 'typesShadowedByDom') && !isLocal(file, use)
      ? importsFor(file, use, problem)
      : [];
  const isCertain = imports[0]?.isCertain === true && !namesInMalformedTags(file).has(use.name.head);
  return { use, problem, imports, only: isCertain ? imports[0] : undefined, isFixable };
}

/** Once it is corrected, a `@Typedef` or an `@import type` may define a name, with which an added import would clash. */
const namesInMalformedTags = oncePerFile((file): ReadonlySet<string> => {
  const misspelled = misspelledTagsOf(file).filter(({ tagName }) => /^(?:typed|callb|templ|t?import)/i.test(tagName));
  const malformed = file.tagsOf('import').filter((tag) => !importClauseOf(tag));
  return wordsIn([...misspelled, ...malformed].map(({ start, end }) => file.text.slice(start, end)).join(' '));
});

function isLocal(file: DocumentedFile, { section, name }: NameUse): boolean {
  return definitionsInFile(file, section, name.head).length > 0;
}

function placeToReport(file: DocumentedFile, use: NameUse): Span {
  const { start, end } = use;
  if (use.role === 'reference') return (file.settings.matchesPeer && earlierLinkOf(file, use)) || { start, end };
  return use.tag ? fromTagLine(use.tag, { start, end }) : { start, end };
}

function markVariablesAsUsed(file: DocumentedFile): void {
  const marked = new Set<unknown>();
  for (const { section, name } of usesOf(file)) {
    const definition = definitionsInFile(file, section, name.head).find((found) => 'variable' in found);
    const identifier = definition?.variable.identifiers[0];
    if (identifier && !marked.has(identifier)) file.sourceCode.markVariableAsUsed(name.head, identifier);
    marked.add(identifier);
  }
}
