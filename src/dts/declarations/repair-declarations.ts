// Corrects what the compiler emits for JavaScript, where that is invalid or would not work from the output folder.
import path from 'node:path';
import ts from 'typescript';
import { declaredName, indentOf, parseDeclarations, startWithComment } from '../../compiler/declaration-tree.js';
import { relativeSpecifier } from '../../compiler/paths.js';
import { applyEdits, type Edit, insertAt, remove, replace } from '../../support/span.js';
import { descendantsOf } from '../../types/compiler.js';

/**
 * Gives a class the base that only its `@extends` names. The compiler drops it, because that is a type and not a value.
 * `names` are the classes that were functions.
 */
export function restoreBases(text: string, names: ReadonlySet<string>): string {
  if (names.size === 0 || !/@(?:extends|augments)/.test(text)) return text;
  const edits = parseDeclarations(text)
    .statements.filter(ts.isClassDeclaration)
    .flatMap((node): Edit[] => {
      const { name, heritageClauses, typeParameters } = node;
      if (
        !name ||
        !names.has(name.text) ||
        heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
      )
        return [];
      const comment = text.slice(startWithComment(node), node.getStart());
      const base = /@(?:extends|augments)\s+(?:\{!?(.+)\}|([\w$.]+)(?=\s))/.exec(comment)?.slice(1).find(Boolean);
      const at = typeParameters ? text.indexOf('>', typeParameters.end) + 1 : name.end;
      const [, specifier, members = ''] = /^import\((.+?)\)([\w$.]*)$/.exec(base ?? '') ?? [];
      if (specifier === undefined)
        return base && /^[\w$.]+(?:<.+>)?$/.test(base) ? [insertAt(at, ` extends ${base}`)] : [];
      const alias = `${name.text}_base`;
      return [
        insertAt(at, ` extends ${alias}`),
        insertAt(node.end, `\ndeclare const ${alias}: typeof import(${specifier})${members};`),
      ];
    });
  return applyEdits(text, edits);
}

const WIDER_TYPES = new Map([
  ['never[]', 'any[]'],
  ['{}', '{ [key: string]: any }'],
]);

/** From `this.a = {}` or `a: []` the compiler may infer a type that can hold nothing. */
export function widenEmptyTypes(text: string): string {
  if (!/: (?:never\[\]|\{\});/.test(text)) return text;
  const edits = descendantsOf(parseDeclarations(text)).flatMap((node) => {
    const type = ts.isPropertyDeclaration(node) && !ts.getJSDocTypeTag(node) ? node.type : undefined;
    const wider = WIDER_TYPES.get(type?.getText() ?? '');
    return type && wider ? [replace({ start: type.getStart(), end: type.end }, wider)] : [];
  });
  return applyEdits(text, edits);
}

/** Removes the declarations of a script that were local to a closure, unless a global one refers to them. */
export function dropLocals(text: string, locals: ReadonlySet<string>): string {
  if (locals.size === 0) return text;
  const { statements } = parseDeclarations(text);
  const kept = new Set(statements.filter((node) => !locals.has(declaredName(node) ?? '')));
  for (const statement of kept) {
    const names = new Set(
      descendantsOf(statement)
        .filter(isReference)
        .map((node) => node.getText()),
    );
    for (const other of statements) if (names.has(declaredName(other) ?? '')) kept.add(other);
  }
  const dropped = statements.filter((node) => !kept.has(node));
  return applyEdits(
    text,
    dropped.map((node) => remove({ start: startWithComment(node), end: node.end + 1 })),
  );
}

function isReference(node: ts.Node): boolean {
  return (
    ts.isIdentifier(node) && ((node.parent as ts.NamedDeclaration).name !== node || ts.isExportSpecifier(node.parent))
  );
}

/**
 * An import by `paths`, by `imports` or by the package's own name leads to the source, which has no types for a caller.
 * This makes it a relative path, so that it leads to the declarations. `resolve` gives the emitted file of an import.
 */
export function relativizeImports(
  text: string,
  source: string,
  resolve: (specifier: string) => string | undefined,
): string {
  const edits = ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const target = fileName.startsWith('.') ? undefined : resolve(fileName);
    if (target === undefined) return [];
    const relative = relativeSpecifier(path.dirname(source), target).replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');
    const start = text.indexOf(fileName, pos);
    return [replace({ start, end: start + fileName.length }, relative)];
  });
  return applyEdits(text, edits);
}

/**
 * JSDoc allows an optional parameter before a required one. If the later ones are not documented, they
 * are optional too. Otherwise the optional ones can be left out, which takes an overload.
 */
export function repairOptionalParameters(text: string): string {
  if (!/\?:|\.\.\.args/.test(text)) return text;
  const edits = descendantsOf(parseDeclarations(text))
    .filter(ts.isFunctionLike)
    .flatMap((node): Edit[] => {
      const { parameters } = node;
      const isRequired = (each: ts.ParameterDeclaration): boolean => !each.questionToken && !each.dotDotDotToken;
      // The compiler adds `...args` where a function reads `arguments`. It then takes any number of undocumented ones.
      const isDocumented = (each: ts.ParameterDeclaration): boolean => ts.getJSDocParameterTags(each).length > 0;
      const rest = parameters.at(-1);
      const isOpen = rest?.getText() === '...args: any[]' && parameters.some(isDocumented);
      const afterDocumented = isOpen ? parameters.findLastIndex(isDocumented) + 1 : parameters.length;
      const first = parameters.findIndex((each, index) => each.questionToken !== undefined || index >= afterDocumented);
      const required = first < 0 ? [] : parameters.slice(first).filter(isRequired);
      if (required.every((each) => each.type?.kind === ts.SyntaxKind.AnyKeyword && !isDocumented(each)))
        return required.map(({ name }) => insertAt(name.end, '?'));
      const early = parameters.slice(first, parameters.findLastIndex(isRequired)).filter((each) => !isRequired(each));
      const widened = early.flatMap(({ questionToken, type }) => [
        remove({ start: questionToken?.pos as number, end: questionToken?.end as number }),
        ...(!type || /\| undefined$|^any$/.test(type.getText())
          ? []
          : ts.isFunctionTypeNode(type)
            ? [insertAt(type.getStart(), '('), insertAt(type.end, ') | undefined')]
            : [insertAt(type.end, ' | undefined')]),
      ]);
      if (ts.isFunctionTypeNode(node) || ts.isConstructorTypeNode(node)) return widened;
      const overloads = early.map((_, index) => {
        const leftOut = new Set(early.slice(early.length - index - 1));
        const list = parameters
          .filter((each) => !leftOut.has(each))
          .map((each) => (early.includes(each) ? each.getText().replace('?:', ':') : each.getText()));
        return `\n${indentOf(node)}${text.slice(startWithComment(node), parameters.pos)}${list.join(', ')}${text.slice(parameters.end, node.end)}`;
      });
      return [...widened, insertAt(node.end, overloads.join(''))];
    });
  return applyEdits(text, edits);
}
