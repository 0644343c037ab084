import { insertLinesAfter } from '../../comments/edits.js';
import { importClauseOf } from '../../comments/import-tags.js';
import { importedModulesOf } from '../../names/imported-modules.js';
import { importedModule } from '../../names/imports.js';
import { placeOf } from '../../project/project.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { BROKEN_CONFIG_MESSAGES, reportBrokenConfig } from '../../rule-helpers/broken-config.js';
import { ALL_VERSIONS, versionsWith } from '../../settings/compiler-behaviours.js';
import { type Edit, insertAt, remove, replace } from '../../support/span.js';
import { missingTargets } from './missing-targets.js';
import { importTagsOf, isRemovable, tidyImports } from './needless-imports.js';

/** In `@import type from 'a'`, the word is the name of the default import. */
const TYPE_KEYWORD = /^type(?:[ \t]*(?=\s*[{*])|[ \t]+(?=[\p{ID_Continue}$]+\s*(?:,|\sfrom\b)))/u;

export default createRule({
  name: 'check-type-imports',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require `@import` and `import()` to name files and exports that exist, once, and to be used.',
      presets: ['recommended', 'declarations', 'all'],
    },
    fixable: 'code',
    messages: {
      missingFile:
        'Cannot find the file `{{specifier}}`, so the types imported from it become `any`. Correct the path.',
      missingExtension:
        'The compiler adds no extension or `index` to a path in an ES module, so it cannot find `{{specifier}}`. Write `{{replacement}}`.',
      typeKeyword: 'The compiler rejects `type` after `@import`, which imports only types anyway. Remove it.',
      defaultBesideOthers:
        'In TypeScript {{versions}}, a default import beside others gives a declaration file that does not compile. Write `{ default as {{name}} }`, or give it an `@import` of its own.',
      notAValue: '`{{name}}` is a type, but `typeof` needs a value. Remove the `typeof`.',
      notAModule:
        '`{{specifier}}` has no imports or exports, so nothing can be imported from it. Add `export {}` there.',
      missingExport:
        '`{{specifier}}` does not export `{{name}}`, so the type becomes `any`. Correct the name, or export it.',
      defaultExport: '`{{name}}` is the default export of `{{specifier}}`, not a named one. Import it as the default.',
      ...BROKEN_CONFIG_MESSAGES,
      unused: 'No comment uses `{{name}}`. Remove it from the `@import`.',
      repeated: '`{{name}}` is already imported, and the compiler rejects a second import. Remove this one.',
      conflicting: '`{{name}}` already names another import, which the compiler rejects. Rename this one with `as`.',
      mergeable: 'An earlier `@import` already imports from `{{specifier}}`. Merge this one into it.',
    },
  },
  peer: false,
  create({ file, settings, report }) {
    function reportMissing(): void {
      for (const module of importedModulesOf(file)) {
        if (file.isIgnored(module.tag.block)) continue;
        if (importedModule(file, module.request).is === 'unknown')
          reportBrokenConfig(file, report, placeOf(file)?.project.config.problem);
        for (const { problem, at, replacement } of missingTargets(file, module)) {
          const data = { name: at.text, specifier: module.specifier.text, replacement: replacement ?? '' };
          report({ at, messageId: problem, data, fix: replacement !== undefined && (() => replace(at, replacement)) });
        }
      }
    }

    function reportTypeKeywords(): void {
      for (const tag of file.tagsOf('import')) {
        const keyword = TYPE_KEYWORD.exec(tag.description.text)?.[0];
        if (keyword === undefined || file.isIgnored(tag.block)) continue;
        const { start } = tag.description;
        const fix = (): Edit => remove({ start, end: start + keyword.length });
        report({ at: { start, end: start + 'type'.length }, messageId: 'typeKeyword', fix });
      }
    }

    /** `@import A, { B } from` becomes `import type A, { B } from`, which is an error. */
    function reportMixedDefaults(): void {
      for (const tag of file.tagsOf('import')) {
        const clause = importClauseOf(tag);
        const [first, second] = clause?.bindings ?? [];
        if (!clause || first?.form !== 'default' || !second || file.isIgnored(tag.block)) continue;
        const name = first.local.text;
        const removal = remove({ start: first.start, end: (clause.braces ?? second).start });
        const source = tag.block.source.slice(second.end, clause.end);
        const fix = (): Edit[] =>
          clause.braces
            ? [removal, insertAt(second.start, `default as ${name}, `)]
            : [removal, ...insertLinesAfter(tag, [`@${tag.tagName} ${name}${source}`])];
        const versions = versionsWith('garblesMixedImport');
        report({ at: first, messageId: 'defaultBesideOthers', data: { name }, versions, fix });
      }
    }

    function reportNeedless(): void {
      const imports = importTagsOf(
        file,
        ALL_VERSIONS.every((version) => settings.typescriptVersions.includes(version)),
      );
      let edits: Edit[] | undefined;
      const fix = (): Edit[] => (edits ??= tidyImports(imports));
      for (const item of imports) {
        const { clause, problems, mergesInto } = item;
        for (const [binding, problem] of problems) {
          const isFixable = problem !== 'conflicting' && (problems.size < clause.bindings.length || isRemovable(item));
          report({ at: binding, messageId: problem, data: { name: binding.local.text }, fix: isFixable && fix });
        }
        if (mergesInto && isRemovable(item)) {
          report({ at: clause.specifier, messageId: 'mergeable', data: { specifier: clause.specifier.text }, fix });
        }
      }
    }

    return {
      done() {
        if (file.isTypeScript || (settings.mode !== 'typescript' && settings.mode !== 'permissive')) return;
        reportMissing();
        if (!file.tagKinds.has('import')) return;
        reportTypeKeywords();
        reportMixedDefaults();
        reportNeedless();
      },
    };
  },
});
