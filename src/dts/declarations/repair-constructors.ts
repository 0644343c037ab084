// Declares what `reshape/constructor-results.ts` has marked. An ambient class merges with an interface and a function.
import ts from 'typescript';
import {
  declaredName,
  hasModifier,
  indentOf,
  parseDeclarations,
  startWithComment,
} from '../../compiler/declaration-tree.js';
import { applyEdits, type Edit, insertAt, remove, replace } from '../../support/span.js';
import { descendantsOf } from '../../types/compiler.js';
import { CALLABLE_MARK, RESULT_MARK } from '../reshape/constructor-results.js';
import { modifiersOf, typeParametersOf } from './class-heads.js';

/** Gives the instances of a class the members of what its constructor returns. */
export function declareResults(text: string): string {
  return editMarked(text, RESULT_MARK, (owner, marks) => {
    const [{ type }] = marks as [ts.MethodDeclaration];
    const constructors = marks.flatMap((mark) => [
      replace({ start: mark.name.getStart(), end: mark.parameters.pos }, 'constructor('),
      replace({ start: mark.parameters.end, end: mark.end }, ');'),
    ]);
    return [...constructors, addAfter(owner, type ? instanceDeclarations(owner, type) : [])];
  });
}

function instanceDeclarations(owner: ts.ClassDeclaration, type: ts.TypeNode): string[] {
  const name = owner.name?.text;
  const { parameters, list } = typeParametersOf(owner);
  const head = `${modifiersOf(owner)}interface ${name}${parameters}`;
  if (type.kind === ts.SyntaxKind.AnyKeyword)
    return owner.members.some(isInstanceMember) ? [] : [`${head} { [key: string]: any }`];
  const members = (ts.isUnionTypeNode(type) ? type.types : [type]).filter(
    (each) => isObjectType(each) && !inheritsFrom(each, owner),
  );
  const [only, second] = members;
  if (!only) return [];
  if (!second && ts.isTypeReferenceNode(only)) return [`${head} extends ${only.getText()} {}`];
  const [alias, written] = [`${name}_instance`, members.map((each) => each.getText()).join(' | ')];
  // An interface cannot extend a union, only the members that all of its parts have.
  const base = second ? `Pick<${alias}${list}, keyof ${alias}${list}>` : alias + list;
  return [`type ${alias}${parameters} = ${written};`, `${head} extends ${base} {}`];
}

function isInstanceMember(member: ts.ClassElement): boolean {
  return (
    !hasModifier(member, ts.SyntaxKind.StaticKeyword) &&
    ![RESULT_MARK, CALLABLE_MARK].includes(declaredName(member) ?? '')
  );
}

/** If a constructor returns anything else, `new` gives the instance all the same. */
function isObjectType(node: ts.TypeNode): boolean {
  return !ts.isToken(node) && !ts.isLiteralTypeNode(node) && !ts.isThisTypeNode(node);
}

function inheritsFrom(type: ts.TypeNode, owner: ts.ClassDeclaration): boolean {
  const name = ts.isTypeReferenceNode(type) ? type.typeName.getText() : undefined;
  const declaration = owner
    .getSourceFile()
    .statements.filter(ts.isClassDeclaration)
    .find((each) => each.name?.text === name);
  return (
    declaration === owner || declaration?.heritageClauses?.[0]?.types[0]?.expression.getText() === owner.name?.getText()
  );
}

/** Adds a function for each constructor of a class that also works without `new`. */
export function declareCalls(text: string): string {
  return editMarked(text, CALLABLE_MARK, (owner, marks) => {
    const { parameters, list } = typeParametersOf(owner);
    const name = owner.name?.text;
    const declare = (node?: ts.ConstructorDeclaration): string => {
      const comment = node ? text.slice(startWithComment(node), node.getStart()).replaceAll('\n    ', '\n') : '';
      const written = node?.parameters.map((each) => each.getText()).join(', ') ?? '';
      return `${comment}${modifiersOf(owner)}function ${name}${parameters}(${written}): ${name}${list};`;
    };
    const constructors = owner.members.filter(ts.isConstructorDeclaration);
    return [
      ...marks.map(({ pos, end }) => remove({ start: pos, end })),
      addAfter(owner, constructors.length > 0 ? constructors.map(declare) : [declare()]),
    ];
  });
}

function editMarked(
  text: string,
  mark: string,
  editsOf: (owner: ts.ClassDeclaration, marks: ts.MethodDeclaration[]) => Edit[],
): string {
  if (!text.includes(mark)) return text;
  const classes = descendantsOf(parseDeclarations(text)).filter(ts.isClassDeclaration);
  const edits = classes.flatMap((owner) => {
    const marks = owner.members.filter(ts.isMethodDeclaration).filter((each) => declaredName(each) === mark);
    return marks.length > 0 ? editsOf(owner, marks) : [];
  });
  return applyEdits(text, edits);
}

function addAfter(node: ts.Node, declarations: readonly string[]): Edit {
  return insertAt(node.end, declarations.map((each) => `\n${indentOf(node)}${each}`).join(''));
}
