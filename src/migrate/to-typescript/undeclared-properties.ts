import type { TSESTree } from '@typescript-eslint/utils';
import type * as TypeScript from 'typescript';
import type { ClassNode } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { ts } from '../../types/compiler.js';
import { type AssignedProperty, assignedProperty, fieldsOf, insertField } from './constructor-properties.js';
import type { Finding } from './findings.js';
import { isUnmigrated, type Reading, readingOf } from './reading.js';
import type { Translator } from './translator.js';

/** The properties that a class assigns to `this` and that nothing declares. */
export function undeclaredProperties(
  translator: Translator,
  assignments: readonly TSESTree.AssignmentExpression[],
): Finding[] {
  const { file } = translator;
  const properties = assignments.flatMap((assignment) => assignedProperty(assignment) ?? []);
  const [early, late] = [properties.filter(isSetByConstructor), properties.filter((each) => !isSetByConstructor(each))];
  return [...early, ...late].flatMap((property): Finding[] => {
    const { name, owner, access } = property;
    const fields = fieldsOf(translator, owner);
    if (fields.has(name) || mergesWithInterface(file, owner)) return [];
    if (!isSetByConstructor(property) && !isUnmigrated(file)) return [];
    const reading = readingOf(file);
    const instances = reading && instanceTypeOf(reading, owner);
    // Declaring an inherited property again would narrow its type.
    if (owner.superClass && (!instances || instances.getBaseTypes()?.some((base) => base.getProperty(name)))) return [];
    const symbol = instances?.getProperty(name);
    // In JavaScript, an assignment to a cast `this` declares nothing.
    if (reading?.isJavaScript && !symbol) return [];
    if (symbol?.declarations?.some(ts.isClassElement)) return [];
    fields.set(name, undefined);

    const needsType = reading && symbol && (!reading.isStrict('noImplicitAny') || !isInferable(property));
    const type = needsType
      ? translator.print(reading.checker.getTypeOfSymbol(symbol), reading, reading.nodeOf(property.member))
      : '';
    const edits = type === undefined ? [] : [insertField(file, owner, `declare ${name}${type && `: ${type}`};`)];
    return [{ report: { at: access, messageId: 'undeclared', data: { name } }, edits }];
  });
}

export function instanceTypeOf(reading: Reading, owner: ClassNode): TypeScript.Type | undefined {
  const declaration = ts.findAncestor(reading.nodeOf(owner.body), ts.isClassLike);
  const symbol = declaration && reading.checker.getTypeAtLocation(declaration).getSymbol();
  return symbol && reading.checker.getDeclaredTypeOfSymbol(symbol);
}

/** Under `noImplicitAny`, a field without a type gets that of the value which the constructor assigns. */
function isInferable(property: AssignedProperty): boolean {
  const { right } = property.access.parent as TSESTree.AssignmentExpression;
  const isNullish =
    right.type === 'Literal' ? right.raw === 'null' : right.type === 'Identifier' && right.name === 'undefined';
  return isSetByConstructor(property) && !isNullish;
}

function isSetByConstructor({ member, access }: AssignedProperty): boolean {
  let ancestor: TSESTree.Node | undefined = access.parent;
  while (ancestor && ancestor !== member && ancestor.type !== 'ArrowFunctionExpression') ancestor = ancestor.parent;
  return member.kind === 'constructor' && ancestor === member;
}

function mergesWithInterface({ sourceCode }: DocumentedFile, owner: ClassNode): boolean {
  return sourceCode.getDeclaredVariables(owner).some(({ defs }) => defs.some(({ type }) => type === 'Type'));
}
