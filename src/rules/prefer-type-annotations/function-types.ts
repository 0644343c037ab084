import type { TagType } from '../../comments/tag-type.js';
import { hasTag } from '../../comments/sections.js';
import { aliasedType, aliasTagOf, resolveReference } from '../../names/resolve.js';
import { unwrap } from '../../types/walk.js';
import { Conversion } from './conversion.js';
import { functionTypeOf } from './section-text.js';

const MAX_ALIASES = 20;

/** The function types that a type resolves to, as far as this file and its own declaration file show. */
export function functionTypesOf(conversion: Conversion, type: TagType, aliasesLeft = MAX_ALIASES): string[] {
  const { file, translator } = conversion;
  const text = translator.translate(type);
  const tree = type.tree && unwrap(type.tree);
  if (text === undefined || !tree || aliasesLeft === 0) return [];
  if (tree.kind === 'import' && !tree.isQuery && tree.qualifier && translator.own.isOwn(tree.specifier.text)) {
    return translator.own.signaturesOfType(tree.qualifier.text);
  }
  if (tree.kind !== 'reference' || tree.typeArguments) return [text];

  const definition = resolveReference(file, type, tree);
  if (definition?.kind === 'import-tag' && translator.own.isOwn(definition.source.specifier)) {
    return translator.own.signaturesOfType(definition.source.imported);
  }
  const declaration = definition?.kind === 'variable' ? definition.variable.defs[0]?.node : undefined;
  if (declaration?.type === 'TSTypeAliasDeclaration' && !declaration.typeParameters)
    return [file.sourceCode.getText(declaration.typeAnnotation)];
  const alias = aliasTagOf(file, type, tree);
  if (!alias || hasTag(alias.section, 'template')) return [];
  if (alias.kind === 'callback') {
    const functionType = functionTypeOf(new Conversion(file, alias.block, translator), alias.section);
    return functionType === undefined ? [] : [functionType];
  }
  const aliased = aliasedType(file, type, tree);
  return aliased ? functionTypesOf(conversion, aliased, aliasesLeft - 1) : [];
}
