// What a call may leave out in JavaScript alone: type arguments that cannot be inferred, and some arguments.
import type * as TypeScript from 'typescript';
import { declarationOf, inAngleBrackets } from '../../semantics/signatures/signature-text.js';
import { signaturesIn } from '../../semantics/signatures/written-signature.js';
import { indentBefore } from '../../support/indentation.js';
import { type Edit, insertAt } from '../../support/span.js';
import { descendantsOf, ts } from '../../types/compiler.js';
import { isAny, spanOf } from './compiler-nodes.js';
import type { Finding } from './findings.js';
import type { Reading } from './reading.js';
import { EditedReading } from './reading.js';
import type { Translator } from './translator.js';

type Call = TypeScript.CallExpression | TypeScript.NewExpression;

function callsIn({ source }: Reading): Call[] {
  return descendantsOf(source).filter(ts.isCallOrNewExpression);
}

function typeArgumentsOf({ checker }: Reading, call: Call): readonly TypeScript.Type[] {
  const signature = checker.getResolvedSignature(call);
  return (signature && checker.getTypeArgumentsForResolvedSignature(signature)) ?? [];
}

/**
 * Writes the type arguments of each call for which the compiler inferred `any` before, and would infer another type
 * after `edits`.
 */
export function inferredArguments(
  translator: Translator,
  before: Reading,
  editsSoFar: () => readonly Edit[],
): Finding[] {
  const { file } = translator;
  const candidates = callsIn(before).filter(
    (call) => call.expression.kind !== ts.SyntaxKind.SuperKeyword && typeArgumentsOf(before, call).some(isAny),
  );
  if (candidates.length === 0) return [];
  const after = new EditedReading(file, editsSoFar(), false);
  return candidates.flatMap((call): Finding[] => {
    const counterpart = after.counterpartOf(call) as Call | undefined;
    const [types, later] = [typeArgumentsOf(before, call), counterpart ? typeArgumentsOf(after, counterpart) : []];
    const isUnknown = (type: TypeScript.Type, index: number): boolean =>
      later[index] !== undefined && isAny(type) && !isAny(later[index]);
    if (!types.some(isUnknown)) return [];
    const texts = types.map((type) => translator.print(type, before, call));
    const typeArguments = inAngleBrackets(texts.map((each) => each ?? '…'));
    const offset = call.arguments ? call.arguments.pos - 1 : call.end;
    return [
      {
        report: { at: spanOf(call.expression), messageId: 'inferredArguments', data: { typeArguments } },
        edits: texts.includes(undefined) ? [] : [insertAt(offset, typeArguments)],
      },
    ];
  });
}

/** In JavaScript every parameter of a function without types is optional. This says so where a call needs it. */
export function omittedArguments(reading: Reading): Finding[] {
  const findings = new Map<TypeScript.Node, Finding>();
  for (const call of callsIn(reading)) {
    const given = call.arguments ?? [];
    const declaration = reading.checker.getResolvedSignature(call)?.declaration;
    if (declaration?.getSourceFile() !== reading.source || !('body' in declaration) || given.some(ts.isSpreadElement))
      continue;
    if (
      ts.getJSDocType(declaration) ||
      ts.hasJSDocParameterTags(declaration) ||
      declaration.parameters.some(ts.getJSDocType)
    )
      continue;
    if (ts.findAncestor(declaration.parent, (node) => !ts.isParenthesizedExpression(node)) === call) continue;
    for (const parameter of declaration.parameters.slice(given.length)) {
      const { name, initializer, dotDotDotToken } = parameter;
      if (initializer || dotDotDotToken || !ts.isIdentifier(name)) continue;
      const isBare =
        ts.isArrowFunction(declaration) &&
        !reading.source.text.slice(declaration.getStart(), name.getStart()).includes('(');
      findings.set(parameter, {
        report: { at: spanOf(name), messageId: 'optionalParameter', data: { name: name.text } },
        edits: isBare ? [insertAt(name.getStart(), '('), insertAt(name.end, '?)')] : [insertAt(name.end, '?')],
      });
    }
  }
  return [...findings.values()];
}

/** In JavaScript a function that reads `arguments` takes any number of them. An overload says so and emits nothing. */
export function extraArguments(translator: Translator, reading: Reading): Finding[] {
  const { file } = translator;
  if (!file.text.includes('arguments')) return [];
  return descendantsOf(reading.source)
    .filter(ts.isFunctionDeclaration)
    .flatMap((node): Finding[] => {
      const type = reading.checker.getTypeAtLocation(node);
      const [signature, overload] = type.getCallSignatures();
      // A `@param {...T}` has a report of its own.
      const isVariadic = ts
        .getJSDocTags(node)
        .some(
          (tag) => ts.isJSDocParameterTag(tag) && tag.typeExpression?.type.kind === ts.SyntaxKind.JSDocVariadicType,
        );
      const isPlain = !overload && !isVariadic && !ts.getJSDocType(node) && type.getConstructSignatures().length === 0;
      if (!node.name || !isPlain || (signature?.parameters.length ?? 0) <= node.parameters.length) return [];
      const [written] = signaturesIn(translator.print(type, reading, node));
      const start = node.getStart();
      const head = file.text
        .slice(start, node.name.end)
        .replaceAll(/\basync\s+/g, '')
        .replace(/\s*\*\s*/, ' ');
      const indent = indentBefore(file.text, start) ?? '';
      const edits = written ? [insertAt(start, `${declarationOf(head, written)}\n${indent}`)] : [];
      return [{ report: { at: spanOf(node.name), messageId: 'undeclaredArguments' }, edits }];
    });
}
