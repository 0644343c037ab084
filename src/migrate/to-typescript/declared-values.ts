// Gives code without types those that its own declaration file declares. They are written as tags, so that one
// conversion serves both.
import path from 'node:path';
import type * as TypeScript from 'typescript';
import { commonJsExportsOf, isModuleExports, keysInExports } from '../../code/commonjs.js';
import {
  type ClassNode,
  constructorMemberOf,
  declaredValue,
  dottedName,
  isClass,
  isFunction,
  staticKeyName,
  withoutExport,
} from '../../code/declarations.js';
import { keysInCode } from '../../code/names.js';
import { topLevelVariables } from '../../code/variables.js';
import { isAlias } from '../../comments/templates.js';
import { templateTag } from '../../semantics/signatures/signature-text.js';
import { intersectionOf, orUndefined } from '../../semantics/type-text.js';
import type { Node } from '../../support/node.js';
import { insertAt } from '../../support/span.js';
import { ts } from '../../types/compiler.js';
import { printNode } from './compiler-nodes.js';
import { assignedProperty } from './constructor-properties.js';
import type { Finding } from './findings.js';
import type { OwnDeclarations } from './own-declarations.js';
import { indentOf } from './positions.js';
import { isJustRenamed } from './reading.js';

/** A node, and the tags that it is to get. */
type Tagging = readonly [Node, readonly string[]];

const TYPED_KINDS = new Set(['type', 'param', 'returns', 'enum', 'overload', 'template', 'satisfies']);

export function tagDeclaredValues(own: OwnDeclarations): Finding[] {
  const { file } = own;
  if (!own.source || !own.isHandWritten || !isJustRenamed(file)) return [];
  const data = { declarationFile: path.basename(own.source.fileName) };
  const typing = file.allTags.filter(
    ({ kind, type, section }) => TYPED_KINDS.has(kind) && (type ?? kind === 'template') && !isAlias(section),
  );
  const typed = new Set(typing.map(({ block }) => block.codeStart));
  return file.sourceCode.ast.body
    .flatMap((statement) => [statement, ...laterDeclarators(statement)])
    .flatMap((node) => taggingsOf(own, node))
    .filter(([node, tags]) => tags.length > 0 && !tags.join().includes('*/') && !typed.has(node.range[0]))
    .map(([node, tags]) => {
      const indent = indentOf(file, node);
      const lines = tags.map((tag) => tag.replaceAll(/\s*\n\s*/g, ' '));
      const gap = indent.length === node.loc.start.column ? `\n${indent}` : ' ';
      return {
        report: { at: file.sourceCode.getFirstToken(node) ?? node, messageId: 'hiddenDeclaration', data },
        edits: [insertAt(node.range[0], `/** ${lines.join(`\n${indent} * `)} */${gap}`)],
      };
    });
}

/** A comment before a statement is about its first variable alone. */
function laterDeclarators(statement: Node): Node[] {
  const declaration = withoutExport(statement);
  return declaration.type === 'VariableDeclaration' ? declaration.declarations.slice(1) : [];
}

function taggingsOf(own: OwnDeclarations, statement: Node): Tagging[] {
  const value = declaredValue(statement);
  const name = declaredName(own, statement);
  if (name === undefined) return [];
  if (isClass(value)) {
    const declaration = own.named(name).find(ts.isClassDeclaration);
    return declaration ? classTaggings(own, statement, value, declaration) : [];
  }
  // What is passed on, as in `exports.a = a` or `exports.a = require('a')`, is typed where it is declared.
  const isPassedOn =
    value.type === 'CallExpression'
      ? dottedName(value.callee) === 'require'
      : value.type === 'Identifier' && !/^(?:Variable|ExportNamed)/.test(statement.type);
  return isPassedOn ? [] : [[statement, typeTags(own.typesOfValue(name), value.type === 'FunctionDeclaration')]];
}

/** The name under which the declaration file would declare what a statement declares or exports. */
function declaredName(own: OwnDeclarations, statement: Node): string | undefined {
  if (statement.type === 'ExportDefaultDeclaration') return own.localName('default');
  const keys = keysInCode(statement);
  if (isModuleExports(keys)) return own.assignedName;
  if (statement.type === 'ExpressionStatement') return keysInExports(keys)?.join('.');
  const isValue = /^(?:Variable|Class|Function)/.test(withoutExport(statement).type);
  return keys?.[0] !== undefined && isValue ? nameOfVariable(own, keys[0]) : undefined;
}

/** The code may export a variable under another name than its own. */
function nameOfVariable(own: OwnDeclarations, name: string): string {
  const exported = (topLevelVariables(own.file).get(name)?.references ?? []).flatMap(({ identifier }) => {
    const { parent } = identifier;
    if (parent.type === 'ExportSpecifier') return own.localName(staticKeyName(parent.exported, false)) ?? [];
    return (parent.type === 'ExportDefaultDeclaration' ? own.localName('default') : undefined) ?? [];
  });
  const assigned = commonJsExportsOf(own.file)
    .filter(({ form, value }) => form !== 'member' && dottedName(value) === name)
    .flatMap((each) => (each.name === '=' ? own.assignedName : each.name) ?? []);
  return [name, ...exported, ...assigned].find((each) => own.named(each).length > 0) ?? name;
}

function typeTags(types: readonly string[], canHaveOverloads: boolean): string[] {
  const plain = types.map(withoutComments);
  if (canHaveOverloads || plain.length < 2) return plain.map((type) => `@type {${type}}`);
  return [`@type {${intersectionOf(plain)}}`];
}

/** A type that can stand on one line of a comment. */
function withoutComments(type: string): string {
  if (!/\n|\/\*/.test(type)) return type;
  const source = ts.createSourceFile('type.ts', `type T = ${type}`, ts.ScriptTarget.Latest);
  return printNode((source.statements[0] as TypeScript.TypeAliasDeclaration).type, source);
}

function classTaggings(
  own: OwnDeclarations,
  statement: Node,
  node: ClassNode,
  declaration: TypeScript.ClassDeclaration,
): Tagging[] {
  const textOf = (type: TypeScript.Node | undefined): string | undefined => type && withoutComments(own.textOf(type));
  const templates = (declaration.typeParameters ?? []).map(({ name, constraint, default: fallback }) =>
    templateTag(own.file.settings.tags, {
      name: name.text,
      constraint: textOf(constraint),
      defaultType: textOf(fallback),
    }),
  );
  const tagsFor = (name: string | undefined, isStatic: boolean, canHaveOverloads: boolean): string[] => {
    const members = declaration.members.filter(
      (member) =>
        (ts.isConstructorDeclaration(member) ? 'constructor' : member.name?.getText()) === name &&
        ((ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0) === isStatic,
    );
    const types = members.flatMap((member) => {
      if (ts.isMethodDeclaration(member) || ts.isConstructorDeclaration(member)) return [own.functionTypeOf(member)];
      const { type, questionToken } = (
        ts.isSetAccessor(member) ? member.parameters[0] : member
      ) as TypeScript.PropertyDeclaration;
      return type ? [questionToken ? orUndefined(own.textOf(type)) : own.textOf(type)] : [];
    });
    const isReadonly = members.some((member) => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Readonly);
    return [...(isReadonly ? ['@readonly'] : []), ...typeTags([...new Set(types)], canHaveOverloads)];
  };
  const seen = new Set<string | undefined>();
  const members = node.body.body.flatMap((member): Tagging[] => {
    if (member.type !== 'MethodDefinition' && member.type !== 'PropertyDefinition') return [];
    const name = staticKeyName(member.key, member.computed);
    seen.add(name);
    return [[member, tagsFor(name, member.static, member.type === 'MethodDefinition')]];
  });
  const constructor = constructorMemberOf(node);
  const body = constructor && declaredValue(constructor);
  const assigned = (isFunction(body) && body.body.type === 'BlockStatement' ? body.body.body : []).flatMap(
    (each): Tagging[] => {
      const name = each.type === 'ExpressionStatement' ? assignedProperty(each.expression)?.name : undefined;
      if (name === undefined || seen.has(name)) return [];
      seen.add(name);
      return [[each, tagsFor(name, false, false)]];
    },
  );
  return [[statement, templates], ...members, ...assigned];
}
