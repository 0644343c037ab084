// Converts `@typedef`, `@callback`, `@enum` and `@import` into statements.
import type { TSESTree } from '@typescript-eslint/utils';
import { topLevelVariables } from '../../code/variables.js';
import { importClauseOf } from '../../comments/import-tags.js';
import type { Section, Tag } from '../../comments/model.js';
import { findTag, hasTag, tagsOfKind } from '../../comments/sections.js';
import { typedefsOf } from '../../names/typedefs.js';
import { entriesOf } from '../../semantics/signatures/entries.js';
import { isEquivalentToObject, type Notation, placeKeys } from '../../semantics/signatures/object-literal.js';
import { asFunctionType, inAngleBrackets, typeParameterText } from '../../semantics/signatures/signature-text.js';
import { signatureOfTags, typeParametersOfTags } from '../../semantics/signatures/written-signature.js';
import { intersectionOf } from '../../semantics/type-text.js';
import { isIdentifierName } from '../../types/keywords.js';
import { referenceName } from '../../types/walk.js';
import type { Conversion } from './conversion.js';
import { inCode } from './notation.js';
import { formatBody } from './positions.js';
import { commentFor, takeSection, typeParametersInName } from './section-text.js';
import { typeImports } from './type-imports.js';

export interface Placement {
  /** A script must get no imports or exports, because they would make it strict and hide its globals. */
  readonly isModule: boolean;
  /** Whether a type gets an `export`. In CommonJS it may be exported from a namespace instead. */
  readonly exportsTypes: boolean;
  readonly isTopLevel: boolean;
}

export function convertTypedef(conversion: Conversion, section: Section, placement: Placement): void {
  const startTag = section.startTag as Tag;
  const typedef = typedefsOf(conversion.file).find((each) => each.section === section);
  if (!typedef?.body && /^\{(?!@)/.test(startTag.description.text))
    return conversion.reportUntranslatable(startTag, 'its type comes after its name');
  const name = typedef?.name?.text.split('<', 1)[0];
  const path = name?.split(/[.~]/) ?? [];
  const ownName = path.pop();
  if (ownName === undefined || ![...path, ownName].every(isIdentifierName))
    return conversion.reportUntranslatable(startTag, 'its name is missing or is not a valid identifier');
  if (path.length > 0 && !placement.isTopLevel)
    return conversion.reportUntranslatable(
      startTag,
      'a dotted name needs a namespace, which is allowed only at the top level',
    );
  // The `@template` tags of a block that documents no code are for all of its types.
  const templates = tagsOfKind(
    hasTag(section, 'template') || section.block.mainSection ? section : section.block,
    'template',
  );
  const typeParameters = inCode(conversion, (notation) =>
    typeParametersOfTags(templates, notation).map(typeParameterText),
  );
  const isExported = placement.exportsTypes && placement.isTopLevel;
  if (path.length === 0 && convertImportedAlias(conversion, section, ownName, isExported)) return;

  const isCallable =
    section.kind === 'callback' ||
    (/^[fF]unction$/.test(referenceName(startTag.type?.tree) ?? '') &&
      (hasTag(section, 'param') || hasTag(section, 'returns')));
  const body = isCallable
    ? inCode(conversion, (notation) => asFunctionType(signatureOfTags(section, notation)))
    : inCode(conversion, (notation) => bodyOf(section, notation), true);
  if (body === undefined || !typeParameters) return;
  const comment = takeSection(conversion, section, { movesProperties: !isCallable });
  const head = ownName + (inAngleBrackets(typeParameters) || (typeParametersInName(startTag)?.text ?? ''));
  if (placement.isTopLevel) conversion.typeNames.push(path[0] ?? ownName);
  const alias = `type ${head} =${body.startsWith('|') ? `\n${conversion.translator.indentStep}` : ' '}${body};`;
  const exported = isExported ? 'export ' : '';
  if (path.length === 0) {
    conversion.statements.push(comment + exported + alias);
  } else {
    const namespace = `${exported}declare namespace ${path.join('.')}`;
    conversion.statements.push(formatBody(namespace, [`${comment}export ${alias}`], conversion.translator.indentStep));
  }
}

/** `@typedef {import('./a').T} T` imports a name and, like every typedef of a module, exports it. */
function convertImportedAlias(conversion: Conversion, section: Section, name: string, isExported: boolean): boolean {
  const type = section.startTag?.type;
  const tree = type?.tree;
  if (!type || tree?.kind !== 'import' || tree.isQuery || !tree.qualifier || hasTag(section, 'property')) return false;
  const imported = tree.qualifier.text;
  const { own } = conversion.translator;
  if (conversion.translator.namesOwnType(type, name)) {
    // The declaration is copied in from the `.d.ts` file under this name, so no alias is needed.
    const comment = takeSection(conversion, section);
    if (comment) conversion.statements.push(comment.replace('/**', '/*').trimEnd());
    return true;
  }
  const isPlain = !tree.typeArguments && !hasTag(section, 'template') && isIdentifierName(imported);
  // A namespace that exports an imported name counts as a value, and can make two modules' imports circular.
  if (!isExported || !isPlain || own.isOwn(tree.specifier.text) || topLevelVariables(conversion.file).has(name))
    return false;
  // The type may be that of a value, or need type arguments.
  if (conversion.translator.translate(type) !== type.text) return false;
  const specifier = type.textOf({ start: tree.specifier.start - 1, end: tree.specifier.end + 1 });
  const imports = typeImports([{ imported, local: name }], specifier);
  conversion.statements.push(...imports, `${takeSection(conversion, section)}export type { ${name} };`);
  return true;
}

function bodyOf(section: Section, notation: Notation): string {
  const base = (section.startTag?.type ? section.startTag : findTag(section, 'type'))?.type;
  const entries = entriesOf(section.tags.filter(({ kind }) => kind === 'property' || kind === 'param'));
  const parents = tagsOfKind(section, 'augments').flatMap(({ type, name }) =>
    type ? notation.type(type) : (name?.text ?? []),
  );
  const keys = entries.length > 0 ? placeKeys(base, entries, notation) : undefined;
  if (base?.tree && (parents.length === 0 || !isEquivalentToObject(base.tree)))
    return intersectionOf([notation.type(base, keys), ...parents]);
  return intersectionOf([...parents, ...(keys ? [keys.text] : [])]) || (base ? notation.type(base) : 'any');
}

/** `@enum {T}` makes the constant's name a type too. */
export function convertEnum(conversion: Conversion, tag: Tag, node: TSESTree.Node | undefined): void {
  const statement = node?.type === 'ExportNamedDeclaration' ? node.declaration : node;
  const id = statement?.type === 'VariableDeclaration' ? statement.declarations[0]?.id : undefined;
  if (id?.type !== 'Identifier')
    return conversion.reportUntranslatable(tag, 'no variable declaration follows the comment');
  const type = tag.type ? conversion.translate(tag.type) : `(typeof ${id.name})[keyof typeof ${id.name}]`;
  if (type === undefined) return;
  conversion.statements.push(`${statement === node ? '' : 'export '}type ${id.name} = ${type};`);
  if (tag.description.isEmpty && !tag.name) conversion.removeTag(tag);
  else if (tag.type) conversion.stripTag(tag, { keepsTag: true });
}

/** The statements for an `@import`. They must go at the top level, wherever the tag is. */
export function importStatements(conversion: Conversion, tag: Tag, { isModule }: Placement): string[] {
  const clause = importClauseOf(tag);
  if (!clause) {
    conversion.reportUntranslatable(tag, 'it is not a valid import');
    return [];
  }
  const { specifier } = clause;
  const bindings = clause.bindings.map(({ imported, local }) => ({ imported, local: local.text }));
  const { own } = conversion.translator;
  const source = tag.block.blanked
    .slice(specifier.start - 1 - tag.block.start, clause.end - tag.block.start)
    .replaceAll(/\s+/g, ' ');
  const isOwn = own.isOwn(specifier.text);
  if ((isOwn || !isModule) && bindings.some(({ imported }) => imported === '*')) {
    conversion.reportUntranslatable(
      tag,
      isOwn ? "it imports the file's own declarations as a namespace" : 'a script cannot have a namespace import',
    );
    return [];
  }
  const note = tag.block.blanked
    .slice(clause.end - tag.block.start, tag.end - tag.block.start)
    .replace(/^;/, '')
    .trim();
  const comment = note === '' ? [] : [commentFor([note.replaceAll(/\s+/g, ' ')]).trimEnd()];
  conversion.removeTag(tag);
  if (isModule && !isOwn) return [...comment, ...typeImports(bindings, source)];
  const aliases = bindings.flatMap(({ imported, local }) => {
    const type = isOwn ? own.localName(imported) : `import(${source}).${imported}`;
    return type === local ? [] : `type ${local} = ${type};`;
  });
  return [...comment, ...aliases];
}
