// What is wrong with a `@type` on a member of a class or an object, and how to repair it.
import { assignedField } from '../../code/comment-targets.js';
import { declaredSignature, type FunctionNode, isFunction, memberKindOf } from '../../code/declarations.js';
import { accessorOf } from '../../code/members.js';
import { nameInCode } from '../../code/names.js';
import { parametersOf } from '../../code/parameters.js';
import { topLevelVariables } from '../../code/variables.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { insertLinesAfter, renameTag } from '../../comments/edits.js';
import type { Tag } from '../../comments/model.js';
import { reorderSection } from '../../comments/reorder-tags.js';
import { tagsOfKind } from '../../comments/sections.js';
import type { TagType } from '../../comments/tag-type.js';
import type { Fix } from '../../rule-factory/rule-definition.js';
import { signatureTags, templateTag } from '../../semantics/signatures/signature-text.js';
import { signaturesIn } from '../../semantics/signatures/written-signature.js';
import type { Node } from '../../support/node.js';
import { type Edit, insertAt, replace } from '../../support/span.js';
import type { TypeNode } from '../../types/tree.js';
import { isTyped, moveWithDescription, typedNameOf } from './targets.js';

/** What is wrong with a tag at its target, and how to repair it. */
export interface Problem {
  readonly place: string;
  readonly advice: string;
  readonly fix?: Fix | undefined;
  /** Set if code that agrees with the comment might not compile after the fix. */
  readonly isRisky?: boolean;
}

export function isGenericSignature(tree: TypeNode | undefined): tree is Extract<TypeNode, { kind: 'function' }> {
  return tree?.kind === 'function' && tree.typeParameters.length > 0;
}

/** Whether the variable in a shorthand property is anything but a plain one without a type. */
export function isDeclaredWithType(file: DocumentedFile, shorthand: Node): boolean {
  const declarator = topLevelVariables(file).get(nameInCode(shorthand) ?? '')?.defs[0]?.node;
  if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier') return true;
  return [declarator, declarator.parent, declarator.parent.parent].some((each) => isTyped(file, each));
}

export function findGenericProblem(file: DocumentedFile, tag: Tag, type: TagType, value: FunctionNode): Problem {
  const { tags } = file.settings;
  const names = parametersOf(value).map(({ name }) => name);
  const fix = (): Edit[] | undefined => {
    const { tree } = type;
    const isAlone = !tag.section.tags.some(({ kind }) => kind === 'param' || kind === 'returns' || kind === 'template');
    const isWritable = ['param', 'returns', 'template'].every((kind) => tags.nameToWrite(kind));
    if (!isGenericSignature(tree) || !isAlone || !isWritable || !tag.description.isEmpty) return undefined;
    // The return type may name a parameter, so those that differ from the code's cannot be renamed.
    const isSame =
      tree.parameters.length === names.length &&
      tree.parameters.every(({ name }, index) => name?.text === names[index]);
    const [signature] = isSame ? signaturesIn(type) : [];
    if (!signature) return undefined;
    const templates = signature.typeParameters.map((each) => templateTag(tags, each));
    const [first = '', ...rest] = [...templates, ...signatureTags(tags, signature)];
    return [replace(tag, first), ...insertLinesAfter(tag, rest)];
  };
  return {
    place: 'this function',
    advice: 'Declare its type parameters with `@template`, beside `@param` and `@returns`.',
    fix,
  };
}

/** A setter without a type of its own takes the type of its getter. */
export function findSetterProblem(file: DocumentedFile, tag: Tag, type: TagType, setter: Node): Problem | undefined {
  const getter = accessorOf(file, setter, 'get');
  if (getter && isTyped(file, getter)) return undefined;
  const signature = declaredSignature(setter);
  const [parameter] = signature ? parametersOf(signature) : [];
  const { section } = tag;
  const [param] = tagsOfKind(section, 'param');
  // TypeScript 7 ignores a `@param` that follows a `@type`.
  if (param?.type && param.index < tag.index) return undefined;
  const tagName = file.settings.tags.nameToWrite('param');
  const fix = (): Edit | Edit[] | undefined => {
    if (param)
      return (
        param.type &&
        reorderSection(
          section,
          section.tags.filter((each) => each !== param).toSpliced(section.tags.indexOf(tag), 0, param),
        )
      );
    if (!tagName || !type.hasBraces || !parameter || isTyped(file, parameter.node)) return undefined;
    return [renameTag(tag, tagName), insertAt(type.written.end, ` ${parameter.name ?? 'value'}`)];
  };
  return { place: 'a setter', advice: 'Write a `@param`, above any `@type`.', fix };
}

export function findFieldProblem(file: DocumentedFile, tag: Tag, statement: Node): Problem | undefined {
  const nameNode = typedNameOf(statement);
  const field = nameNode?.type === 'MemberExpression' ? assignedField(nameNode) : undefined;
  if (!field || isTyped(file, field)) return undefined;
  const owner = statement.parent?.parent;
  return {
    place: 'an assignment to a declared field',
    advice: 'Move it to the field.',
    fix: () => moveWithDescription(file, [tag], field.range[0]),
    // The field's first value, which is `undefined` until the constructor assigns one, may not be of this type.
    isRisky:
      field.value !== null ||
      !isFunction(owner) ||
      memberKindOf(owner) !== 'constructor' ||
      owner.parent.parent !== field.parent,
  };
}
