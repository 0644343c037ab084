import type { TSESTree } from '@typescript-eslint/utils';
import type * as TypeScript from 'typescript';
import { type DocumentedFile, oncePerFile } from '../../comments/documented-file.js';
import { isTypeScriptFile } from '../../support/file-names.js';
import { applyEdits, type Edit, insertAt, mergeEdits } from '../../support/span.js';
import { descendantsOf, ts } from '../../types/compiler.js';
import { hasTypeScriptSyntax, nodeAround, printNode } from './compiler-nodes.js';
import { createProgram, pathOf } from './other-files.js';

/** What the compiler makes of the linted file. */
export class Reading {
  readonly program: TypeScript.Program;
  readonly checker: TypeScript.TypeChecker;
  readonly source: TypeScript.SourceFile;

  constructor(
    file: DocumentedFile,
    text: string,
    readonly isJavaScript: boolean,
    overrides?: TypeScript.CompilerOptions,
  ) {
    this.program = createProgram(file, text, isJavaScript, overrides);
    this.checker = this.program.getTypeChecker();
    this.source = this.program.getSourceFile(pathOf(file)) as TypeScript.SourceFile;
  }

  isStrict(flag: 'noImplicitAny' | 'strictNullChecks'): boolean {
    const options = this.program.getCompilerOptions();
    return options[flag] ?? options.strict !== false;
  }

  nodeOf({ range: [start, end] }: TSESTree.Node): TypeScript.Node {
    return nodeAround(this.source, { start, end });
  }

  /** The declaration that a symbol stands for, past any imports and exports. */
  resolve(symbol: TypeScript.Symbol): TypeScript.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /**
   * A type as it can be written at a node, or `undefined` if it needs a name that is out of reach there.
   * `typeParameters` are names that the caller is going to declare.
   */
  print(type: TypeScript.Type, at: TypeScript.Node, typeParameters: readonly string[] = []): string | undefined {
    return this.#textOf(this.checker.typeToTypeNode(type, at, printFlags()), at, typeParameters);
  }

  /** Like `print`, for the `T extends C = D` of a type parameter. */
  printTypeParameter(
    type: TypeScript.TypeParameter,
    at: TypeScript.Node,
    names: readonly string[],
  ): string | undefined {
    return this.#textOf(this.checker.typeParameterToDeclaration(type, at, printFlags()), at, names);
  }

  /** Like `print`, for the parameters of a signature. */
  printParameters(signature: TypeScript.Signature, at: TypeScript.Node): string | undefined {
    const { FunctionType } = ts.SyntaxKind;
    const declaration = this.checker.signatureToSignatureDeclaration(signature, FunctionType, at, printFlags());
    const texts = declaration?.parameters.map((parameter) => this.#textOf(parameter, at, []));
    return texts?.includes(undefined) ? undefined : texts?.join(', ');
  }

  #textOf(
    root: TypeScript.Node | undefined,
    at: TypeScript.Node,
    typeParameters: readonly string[],
  ): string | undefined {
    if (!root) return undefined;
    const nodes = descendantsOf(root);
    const declared = nodes.flatMap((node) =>
      (ts.isTypeParameterDeclaration(node) || ts.isParameter(node)) && ts.isIdentifier(node.name)
        ? [node.name.text]
        : [],
    );
    const local = new Set([...typeParameters, ...declared, 'globalThis']);
    const isInReach = (name: TypeScript.EntityName, meaning: TypeScript.SymbolFlags): boolean =>
      ts.isQualifiedName(name)
        ? isInReach(name.left, meaning | ts.SymbolFlags.Namespace)
        : local.has(name.text) || this.checker.resolveName(name.text, at, meaning, false) !== undefined;
    const isWritable = nodes.every((node) =>
      ts.isTypeReferenceNode(node)
        ? isInReach(node.typeName, ts.SymbolFlags.Type)
        : !ts.isTypeQueryNode(node) || isInReach(node.exprName, ts.SymbolFlags.Value),
    );
    return isWritable ? printNode(root, this.source).replaceAll(/import\("([^"']*)"\)/g, "import('$1')") : undefined;
  }
}

/** What the compiler makes of the linted file once it has been edited. */
export class EditedReading extends Reading {
  constructor(
    file: DocumentedFile,
    private readonly edits: readonly Edit[],
    isJavaScript: boolean,
  ) {
    super(file, applyEdits(file.text, [mergeEdits(file.text, edits) ?? insertAt(0, '')]), isJavaScript);
  }

  /** What has become of a node of the unedited file. */
  counterpartOf(node: TypeScript.Node): TypeScript.Node | undefined {
    const moved = (offset: number): number =>
      this.edits.reduce(
        (sum, { start, end, text }) => (end <= offset ? sum + text.length - (end - start) : sum),
        offset,
      );
    const inner = nodeAround(this.source, { start: moved(node.getStart()), end: moved(node.end - 1) + 1 });
    return ts.findAncestor(inner, ({ kind }) => kind === node.kind);
  }
}

function printFlags(): TypeScript.NodeBuilderFlags {
  const flags = ts.NodeBuilderFlags;
  return (
    flags.NoTruncation |
    flags.UseSingleQuotesForStringLiteralType |
    flags.UseStructuralFallback |
    flags.WriteClassExpressionAsTypeLiteral
  );
}

/** Whether the file is still plain JavaScript under its new name. */
export const isJustRenamed = oncePerFile((file): boolean => {
  if (!isTypeScriptFile(file.filename)) return false;
  return !hasTypeScriptSyntax(ts.createSourceFile(file.filename, file.text, ts.ScriptTarget.Latest));
});

/** Whether the file's types are still those of JavaScript: in comments, or inferred. */
export const isUnmigrated = oncePerFile(
  (file): boolean =>
    file.allBlocks.some(({ tags }) => tags.some(({ type, kind }) => type && kind !== 'throws')) || isJustRenamed(file),
);

/** An unmigrated file is read as it was before it was renamed. The compiler cannot read a Vue or Svelte component. */
export const readingOf = oncePerFile((file): Reading | undefined =>
  isTypeScriptFile(file.filename) ? new Reading(file, file.text, isUnmigrated(file)) : undefined,
);

/** Like `readingOf`, but it keeps the `null` and `undefined` that a type was declared with. */
export const strictReadingOf = oncePerFile((file): Reading | undefined => {
  const reading = readingOf(file);
  if (!reading || reading.isStrict('strictNullChecks')) return reading;
  return new Reading(file, file.text, reading.isJavaScript, { strictNullChecks: true });
});
