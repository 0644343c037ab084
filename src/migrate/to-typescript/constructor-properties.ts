// In JavaScript, `this.x = 1` declares a property. In TypeScript a `declare` field does, and emits nothing.
import type { TSESTree } from '@typescript-eslint/utils';
import { thisOwnerOf } from '../../code/constructors.js';
import { type ClassNode, owningClass, staticKeyName } from '../../code/declarations.js';
import { parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { linesOf } from '../../comments/edits.js';
import type { Tag } from '../../comments/model.js';
import { findTag } from '../../comments/sections.js';
import { indentBefore } from '../../support/indentation.js';
import type { Node } from '../../support/node.js';
import { type Edit, insertAt } from '../../support/span.js';
import { accessibilityIn } from './classes.js';
import type { Conversion } from './conversion.js';
import { commentFor } from './section-text.js';
import type { Translator } from './translator.js';

export interface AssignedProperty {
  readonly name: string;
  readonly access: TSESTree.MemberExpression;
  readonly member: TSESTree.MethodDefinition;
  readonly owner: ClassNode;
}

/** The property that `this.name = value` or a bare `this.name` refers to, in a class's constructor or method. */
export function assignedProperty(expression: Node): AssignedProperty | undefined {
  const access =
    expression.type === 'AssignmentExpression' && expression.operator === '=' ? expression.left : expression;
  if (access.type !== 'MemberExpression' || access.object.type !== 'ThisExpression' || access.computed)
    return undefined;
  const scope = thisOwnerOf(access);
  const owner = scope && owningClass(scope);
  const name = staticKeyName(access.property, false);
  if (!owner || name === undefined || scope?.parent?.type !== 'MethodDefinition' || scope.parent.static)
    return undefined;
  return { name, access, member: scope.parent, owner };
}

/** A class's own instance members by name, parameter properties included. */
export function fieldsOf({ fields }: Translator, owner: ClassNode): Map<string, Node | undefined> {
  const known = fields.get(owner);
  if (known) return known;
  const members = new Map<string, Node | undefined>();
  fields.set(owner, members);
  for (const member of owner.body.body) {
    if (!('key' in member) || member.static) continue;
    members.set(staticKeyName(member.key, member.computed) ?? '', member);
    for (const { node, binding, name } of member.type === 'MethodDefinition' ? parametersOf(member.value) : [])
      if (node.type === 'TSParameterProperty' && name !== undefined) members.set(name, binding);
  }
  return members;
}

/** Inserts a field at the start of the class, indented like its first member. */
export function insertField({ sourceCode, text }: DocumentedFile, { body }: ClassNode, field: string): Edit {
  const [first] = body.body;
  if (!first) return insertAt(body.range[0] + 1, ` ${field} `);
  const indent = indentBefore(text, first.range[0]);
  if (indent === undefined) return insertAt(body.range[0] + 1, ` ${field}`);
  const trailing = sourceCode.getCommentsBefore(first).findLast(({ loc }) => loc.end.line === body.loc.start.line);
  return insertAt(
    trailing?.range[1] ?? body.range[0] + 1,
    `\n${field}`.replaceAll('\n', () => `\n${indent}`),
  );
}

/**
 * Declares the property that a statement assigns, with the block's modifiers and description. Returns whether the
 * statement was handled as such an assignment.
 */
export function declareProperty(conversion: Conversion, tag: Tag, type: string | undefined, node: Node): boolean {
  const property = node.type === 'ExpressionStatement' ? assignedProperty(node.expression) : undefined;
  if (!property) return false;
  const { block, file, translator } = conversion;
  const declared = fieldsOf(translator, property.owner);
  const existing = declared.get(property.name);
  if (existing && type !== undefined) {
    const annotation =
      'typeAnnotation' in existing ? (existing.typeAnnotation as TSESTree.TSTypeAnnotation | undefined) : undefined;
    if (annotation) conversion.annotate(tag, annotation.typeAnnotation, type, 0, '');
    else if (existing.type === 'PropertyDefinition') conversion.insert(existing.key.range[1], `: ${type}`);
    else return false;
  }
  if (existing) return true;
  if (declared.has(property.name)) return false;
  declared.set(property.name, undefined);

  // The comment moves with the declaration, as the compiler would have emitted it.
  const isModifier = ({ kind, description }: Tag): boolean =>
    kind === 'access' || (/^(?:private|protected|readonly)$/.test(kind) && description.isEmpty);
  const prose = [block.description, ...(tag.type ? [tag.description] : [])].filter(({ isEmpty }) => !isEmpty);
  const others = block.tags.filter(
    (each) => !(each === tag && tag.type) && !isModifier(each) && each.section === block.mainSection,
  );
  const comment = commentFor([...prose, ...others].flatMap((part) => linesOf(block, part)));
  const words = ['declare', accessibilityIn([block]), findTag(block, 'readonly') && 'readonly', property.name].filter(
    Boolean,
  );
  conversion.codeEdits.push(
    insertField(file, property.owner, `${comment}${words.join(' ')}${type === undefined ? '' : `: ${type}`};`),
  );
  conversion.dropsDescription = true;
  for (const each of block.mainSection?.tags ?? []) conversion.removeTag(each);
  return true;
}
