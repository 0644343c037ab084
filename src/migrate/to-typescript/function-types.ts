// Finds the signatures of a type that a function declaration is given by name.
import type * as TypeScript from 'typescript';
import type { TagType } from '../../comments/tag-type.js';
import { resolveReference } from '../../names/resolve.js';
import { inAngleBrackets } from '../../semantics/signatures/signature-text.js';
import { signaturesIn, type WrittenSignature } from '../../semantics/signatures/written-signature.js';
import { ts } from '../../types/compiler.js';
import { unwrap } from '../../types/walk.js';
import { nodeAround } from './compiler-nodes.js';
import type { Conversion } from './conversion.js';
import { type Reading, strictReadingOf } from './reading.js';

/** The signatures that a type stands for, one for each overload. The list is empty if they cannot be written. */
export function signaturesOfType({ file, translator }: Conversion, type: TagType): WrittenSignature[] {
  const text = translator.translate(type);
  const tree = type.tree && unwrap(type.tree);
  if (text === undefined || !tree) return [];
  const written = signaturesIn(text);
  if (written.length > 0) return written;

  // The types of the file's own declaration file move here, also those that it does not export.
  const definition = tree.kind === 'reference' ? resolveReference(file, type, tree) : undefined;
  const source =
    tree.kind === 'import' && !tree.isQuery
      ? { specifier: tree.specifier.text, imported: tree.qualifier?.text ?? '' }
      : definition?.kind === 'import-tag' && definition.source;
  const own = source && translator.own.isOwn(source.specifier) ? translator.own.functionTypesOf(source.imported) : [];
  if (own.length > 0) return own.flatMap(signaturesIn);

  const reading = strictReadingOf(file);
  if (!reading) return [];
  const tag = ts.findAncestor(nodeAround(reading.source, type), ts.isJSDocTypeTag);
  if (!tag) return [];
  const signatures = reading.checker.getTypeFromTypeNode(tag.typeExpression.type).getCallSignatures();
  const at = tag.parent.parent;
  const texts = signatures.map((each) => printSignature(reading, each, at, signatures.length === 1 ? text : undefined));
  return texts.every((each) => each !== undefined) ? texts.flatMap((each) => signaturesIn(translator.adopt(each))) : [];
}

/** A part whose type cannot be named here is taken from `alias`, as in `Parameters<Alias>[0]`. */
function printSignature(
  reading: Reading,
  signature: TypeScript.Signature,
  at: TypeScript.Node,
  alias: string | undefined,
): string | undefined {
  const { checker } = reading;
  const names = (signature.typeParameters ?? []).map(({ symbol }) => symbol.name);
  let isComplete = true;
  const print = (type: TypeScript.Type, fallback?: string): string => {
    const text = reading.print(type, at, names) ?? (alias === undefined || names.length > 0 ? undefined : fallback);
    isComplete &&= text !== undefined;
    return text ?? '';
  };
  const parameters = signature.parameters.map((symbol, index) => {
    const declaration = symbol.valueDeclaration as TypeScript.ParameterDeclaration | undefined;
    const type = checker.getTypeOfSymbol(symbol);
    const name = /^__\d+$/.test(symbol.name) ? `arg${index}` : symbol.name;
    if (declaration && ts.isRestParameter(declaration))
      return `...${name}: ${print(type, index === 0 ? `Parameters<${alias}>` : undefined)}`;
    const text = print(type, `Parameters<${alias}>[${index}]`);
    const isOptional = declaration && checker.isOptionalParameter(declaration);
    return isOptional ? `${name}?: ${text.replace(/ \| undefined$/, '')}` : `${name}: ${text}`;
  });
  if (signature.thisParameter)
    parameters.unshift(
      `this: ${print(checker.getTypeOfSymbol(signature.thisParameter), `ThisParameterType<${alias}>`)}`,
    );
  const predicate = checker.getTypePredicateOfSignature(signature);
  const asserts = [ts.TypePredicateKind.AssertsIdentifier, ts.TypePredicateKind.AssertsThis];
  const returns = predicate
    ? `${asserts.includes(predicate.kind) ? 'asserts ' : ''}${predicate.parameterName ?? 'this'}${predicate.type ? ` is ${print(predicate.type)}` : ''}`
    : print(signature.getReturnType(), `ReturnType<${alias}>`);
  const typeParameters = (signature.typeParameters ?? []).map((each) => reading.printTypeParameter(each, at, names));
  if (!isComplete || !typeParameters.every((each) => each !== undefined)) return undefined;
  return `${inAngleBrackets(typeParameters)}(${parameters.join(', ')}) => ${returns}`;
}
