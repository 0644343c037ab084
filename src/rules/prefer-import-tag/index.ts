import type { DocumentedFile } from '../../comments/documented-file.js';
import { isTypeReadByPeer } from '../../comments/peer-reading.js';
import { addImports } from '../../names/add-imports.js';
import { prependImportLines } from '../../names/import-placement.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { fromTagLine } from '../../rule-factory/reporter.js';
import { flag, objectOf, oneOf } from '../../rule-factory/schema.js';
import type { Edit } from '../../support/span.js';
import { ImportNamer, type InlineImport, type Rewrite } from './inline-imports.js';

export default createRule({
  name: 'prefer-import-tag',
  meta: {
    docs: {
      description: 'Prefer an `@import` tag to `import()` in a type.',
      presets: ['all'],
    },
    fixable: 'code',
    schema: [
      objectOf({
        enableFixer: flag('Fix what is reported.', true),
        exemptTypedefs: flag('Allow `import()` in a `@typedef`, and use such a typedef in the fix.', true),
        outputType: oneOf(['named-import', 'namespaced-import'], 'The form of a new `@import`.', 'namespaced-import'),
      }),
    ],
    messages: {
      inlineImport: 'This type imports from `{{specifier}}` inline. Import the name once with `@import`, and use that.',
    },
  },
  create({ file, settings, report }, [{ enableFixer, exemptTypedefs, outputType }]) {
    if (settings.mode === 'jsdoc' || settings.mode === 'closure') return {};
    const found: InlineImport[] = [];
    return {
      type(type) {
        if (!type.text.includes('import') || (exemptTypedefs && type.tag.kind === 'typedef')) return;
        if (settings.matchesPeer && !isTypeReadByPeer(file, type)) return;
        for (const node of type.parsed.nodes) if (node.kind === 'import') found.push({ type, node });
      },
      done() {
        if (found.length === 0) return;
        const namer = new ImportNamer(file, outputType === 'named-import', exemptTypedefs);
        const rewrites = found.map((item) => (enableFixer ? namer.rewrite(item) : undefined));
        let edits: Edit[] | undefined;
        const fix = (): Edit[] | undefined =>
          (edits ??= rewriteAll(
            file,
            rewrites.filter((rewrite) => rewrite !== undefined),
          ));
        for (const [index, { type, node }] of found.entries()) {
          const at = fromTagLine(type.tag, type.locate({ start: node.start, end: node.end }));
          report({
            at,
            messageId: 'inlineImport',
            data: { specifier: node.specifier.text },
            fix: rewrites[index] && fix,
          });
        }
      },
    };
  },
});

/** One fix for the file, since every new `@import` goes to the same spot. */
function rewriteAll(file: DocumentedFile, rewrites: readonly Rewrite[]): Edit[] | undefined {
  const needed = new Map(rewrites.flatMap(({ needs }) => (needs ? [[needs.local, needs]] : [])));
  const imports = addImports(file, [...needed.values()], { terminator: ';', insert: prependImportLines });
  return imports && [...imports, ...rewrites.map(({ edit }) => edit)];
}
