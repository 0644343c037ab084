// Copies the types of a file's own declaration file into it, so that the declaration file can be deleted.
import path from 'node:path';
import type * as TypeScript from 'typescript';
import { topLevelVariables } from '../../code/variables.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { importClauseOf } from '../../comments/import-tags.js';
import { tagsOfKind } from '../../comments/sections.js';
import { typedefsOf } from '../../names/typedefs.js';
import { applyEdits, FILE_START, remove } from '../../support/span.js';
import { descendantsOf, ts } from '../../types/compiler.js';
import { wordsIn } from '../../types/keywords.js';
import { printNode } from './compiler-nodes.js';
import type { Finding } from './findings.js';
import { bindingsIn, isTypeDeclaration, namesOf, type OwnDeclarations } from './own-declarations.js';
import { insertAtTop } from './positions.js';
import type { Translator } from './translator.js';
import { typeImports } from './type-imports.js';

type Statement = TypeScript.Statement;

/**
 * Takes the exported types, and whatever they or the `converted` tags need. Without `exportsTypes` they get no
 * `export`, and the caller exports the `typeNames`.
 */
export function takeOverDeclarations(
  translator: Translator,
  exportsTypes: boolean,
  converted: readonly Finding[],
): { findings: Finding[]; typeNames: string[] } {
  const { file } = translator;
  const { own } = translator;
  const { source, statements, ambientExport, assignedName } = own;
  if (!source) return { findings: [], typeNames: [] };
  const taken = namesTaken(translator);
  const lists = statements.filter((each) => ts.isExportDeclaration(each) && !each.moduleSpecifier);
  const listed = new Set(
    lists
      .flatMap((list) => descendantsOf(list).filter(ts.isExportSpecifier))
      .flatMap(({ name, propertyName }) => (propertyName ? [] : [name.text])),
  );
  // Without an export list, a declaration file exports all that it declares.
  const exportsAll = !statements.some((each) => ts.isExportDeclaration(each) || ts.isExportAssignment(each));
  const isExported = (statement: Statement): boolean =>
    exportsAll || /^export\b/.test(statement.getText()) || namesOf(statement).some((name) => listed.has(name));
  // Such a value exists only for the sake of the types, as a `unique symbol` often does.
  const isAmbientValue = (statement: Statement): boolean =>
    namesOf(statement).some(
      (name) =>
        name === ambientExport ||
        (name !== assignedName &&
          !isExported(statement) &&
          !isTypeDeclaration(statement) &&
          !topLevelVariables(file).has(name)),
    );
  const canMove = (statement: Statement): boolean =>
    isAugmentation(statement)
      ? !file.text.includes(statement.getText().split('{', 1)[0] ?? '')
      : isAmbientValue(statement) ||
        (isTypeDeclaration(statement) && !namesOf(statement).some((name) => taken(name, statement)));

  const isRoot = (each: Statement): boolean =>
    isExported(each) || isAugmentation(each) || namesOf(each).some((name) => name === assignedName);
  const moved = new Set(own.isHandWritten ? statements.filter((each) => isRoot(each) && canMove(each)) : []);
  const reexports = own.isHandWritten && exportsTypes ? statements.flatMap((each) => reexportOf(file, own, each)) : [];
  const localExports = reexports.filter((text) => !text.includes(' from '));
  const needed = new Set(
    wordsIn([...converted.flatMap(({ edits }) => edits.map(({ text }) => text)), ...localExports].join(' ')),
  );
  for (const name of needed) for (const each of own.named(name).filter(canMove)) moved.add(each);
  for (const statement of moved) {
    for (const name of wordsIn(printNode(statement, source))) {
      needed.add(name).add(own.renamed.get(name) ?? name);
      for (const each of own.named(name).filter(canMove)) moved.add(each);
    }
  }

  const isWanted = (name: string): boolean =>
    needed.has(own.renamed.get(name) ?? name) && (own.renamed.has(name) || !taken(name));
  const texts = statements.flatMap((statement) => {
    if (!moved.has(statement)) return importsOf(own, statement, isWanted).map((text) => `${text}\n`);
    const comment = source.text.slice(statement.getStart(undefined, true), statement.getStart());
    const isAmbient = isAmbientValue(statement) || isAugmentation(statement);
    const bare = (isAmbient ? own.textOf(statement) : withoutValues(own, statement)).replace(
      /^(?:export (?!default))?(?:declare )?/,
      '',
    );
    const declare = /^(?:type|interface|export)\b/.test(bare) ? '' : 'declare ';
    const isPublic = exportsTypes && isExported(statement) && !isAugmentation(statement) && !bare.startsWith('export');
    return [`${comment}${isPublic ? 'export ' : ''}${declare}${bare}\n\n`];
  });
  const text = [...texts, ...reexports.map((each) => `${each}\n`)].join('');
  const typeNames = [...moved].filter((each) => isExported(each) && !isAugmentation(each)).flatMap(namesOf);
  const report = {
    at: FILE_START,
    messageId: 'hiddenDeclaration',
    data: { declarationFile: path.basename(source.fileName) },
  } as const;
  return { findings: text === '' ? [] : [{ report, edits: [insertAtTop(file, text.slice(0, -1))] }], typeNames };
}

/** Tells whether the code or its comments already give a name the meaning that a statement would. */
function namesTaken(translator: Translator): (name: string, statement?: Statement) => boolean {
  const { file } = translator;
  const imported = file.allBlocks
    .flatMap((block) => tagsOfKind(block, 'import'))
    .flatMap((tag) => importClauseOf(tag) ?? []);
  const inComments = new Set([
    ...imported.flatMap(({ specifier, bindings }) =>
      translator.own.isOwn(specifier.text) ? [] : bindings.map(({ local }) => local.text),
    ),
    ...typedefsOf(file).flatMap(({ name, startTag }) =>
      name === undefined || translator.namesOwnType(startTag.type, name.text) ? [] : [name.text],
    ),
  ]);
  return (name, statement) => {
    const kinds =
      topLevelVariables(file)
        .get(name)
        ?.defs.map(({ type }): string => type) ?? [];
    if (statement && ts.isModuleDeclaration(statement))
      return kinds.some((kind) => /^(?:TSModuleName|ImportBinding)$/.test(kind));
    return inComments.has(name) || kinds.some((kind) => !/^(?:Variable|FunctionName|TSModuleName)$/.test(kind));
  };
}

/** `declare global` or `declare module 'a'`. */
function isAugmentation(statement: Statement): boolean {
  return ts.isModuleDeclaration(statement) && (ts.isStringLiteral(statement.name) || statement.name.text === 'global');
}

/** The values of a namespace are the code's to declare. */
function withoutValues(own: OwnDeclarations, statement: Statement): string {
  const text = own.textOf(statement);
  const members =
    ts.isModuleDeclaration(statement) && statement.body && ts.isModuleBlock(statement.body)
      ? statement.body.statements
      : [];
  const values = [...members].filter((each) => ts.isFunctionDeclaration(each) || ts.isVariableStatement(each));
  const spans = values.map((each) => {
    const written = each.getFullText().slice(0, each.getLeadingTriviaWidth()) + own.textOf(each);
    return { start: text.indexOf(written), end: text.indexOf(written) + written.length };
  });
  return applyEdits(text, [...new Map(spans.map((span) => [span.start, remove(span)])).values()]);
}

/** The type-only form of an export list, with the names that the code does not export. */
function reexportOf(file: DocumentedFile, own: OwnDeclarations, statement: Statement): string[] {
  if (!ts.isExportDeclaration(statement)) return [];
  const { exportClause: clause, moduleSpecifier } = statement;
  const from = moduleSpecifier ? ` from ${moduleSpecifier.getText()}` : '';
  const { body } = file.sourceCode.ast;
  if (!clause || ts.isNamespaceExport(clause)) {
    const stem = (specifier: string): string => specifier.replace(/\.[cm]?[jt]s$/, '');
    const target = stem((moduleSpecifier as TypeScript.StringLiteral).text);
    const isThere = body.some((each) => each.type === 'ExportAllDeclaration' && stem(each.source.value) === target);
    return isThere ? [] : [`export type ${clause?.getText() ?? '*'}${from};`];
  }
  const exported = new Set([
    ...typedefsOf(file).map(({ name }) => name?.text),
    ...body.flatMap((each) => {
      if (each.type === 'ExportDefaultDeclaration') return ['default'];
      if (each.type !== 'ExportNamedDeclaration') return [];
      const declared = each.declaration ? file.sourceCode.getDeclaredVariables(each.declaration) : [];
      return [
        ...declared.map(({ name }) => name),
        ...each.specifiers.map((one) => file.sourceCode.getText(one.exported)),
      ];
    }),
  ]);
  // A type that moves here under its own name gets `export` itself, and a value is the code's to export.
  const missing = clause.elements.filter(({ name, propertyName }) => {
    const local = (propertyName ?? name).text;
    const isDeclaredHere = !moduleSpecifier && own.named(local).length > 0;
    return !exported.has(name.text) && (!isDeclaredHere || (propertyName !== undefined && own.declaresType(local)));
  });
  const names = missing.map((each) => each.getText().replace(/^type /, ''));
  return names.length > 0 ? [`export type { ${names.join(', ')} }${from};`] : [];
}

function importsOf(own: OwnDeclarations, statement: Statement, isWanted: (name: string) => boolean): string[] {
  const bindings = bindingsIn(statement)
    .filter(({ local }) => isWanted(local))
    .map(({ imported, local }) => ({ imported, local: own.renamed.get(local) ?? local }));
  if (ts.isImportDeclaration(statement)) return typeImports(bindings, statement.moduleSpecifier.getText());
  if (!ts.isImportEqualsDeclaration(statement)) return [];
  const { moduleReference: source } = statement;
  return bindings.map(
    ({ local }) => `import ${ts.isExternalModuleReference(source) ? 'type ' : ''}${local} = ${source.getText()};`,
  );
}
