import type { TSESTree } from '@typescript-eslint/utils';
import type * as TypeScript from 'typescript';
import type { ClassNode, FunctionNode } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { linePrefix } from '../../comments/edits.js';
import type { TagType } from '../../comments/tag-type.js';
import { toTypeScript } from '../../semantics/portability/translate.js';
import { IN_COMMENT, type Keys } from '../../semantics/signatures/object-literal.js';
import { inAngleBrackets, typeParameterText } from '../../semantics/signatures/signature-text.js';
import { typeParametersOfTags } from '../../semantics/signatures/written-signature.js';
import { intersectionOf, withoutMarks } from '../../semantics/type-text.js';
import { applyEdits, type Edit, insertAt, replace } from '../../support/span.js';
import { ts } from '../../types/compiler.js';
import { parseType } from '../../types/parse-type.js';
import type { Rewrite } from '../../types/printer.js';
import type { ImportNode } from '../../types/tree.js';
import { isAny } from './compiler-nodes.js';
import { printAsRead } from './imported-names.js';
import { OwnDeclarations } from './own-declarations.js';
import { EditedReading, type Reading } from './reading.js';
import { Requires } from './requires.js';
import { isInBody } from './type-parameter-scope.js';
import { templatesOfType } from './value-tags.js';

/** Turns a file's comment types into annotation text, and holds what its conversions share. */
export class Translator {
  readonly own: OwnDeclarations;
  readonly requires: Requires;
  /** The names in the `import('./a.js').Name` that the compiler has printed, and that no person wrote so. */
  readonly printedNames = new Set<string>();
  /** The statements, by where they start, whose `@type` stands in a declaration elsewhere in the file. */
  readonly declaredElsewhere = new Set<number>();
  /** The type arguments that `typeof` and a function's name need in the body of that function. */
  readonly instantiated = new Map<FunctionNode, string>();
  /** One level of the file's indentation. */
  readonly indentStep: string;

  /** Each class's instance members by name. Those that a conversion has added have no node. */
  readonly fields = new Map<ClassNode, Map<string, TSESTree.Node | undefined>>();
  /** Whether the code is to be parsed with JSX, as that of a JavaScript file is. */
  hasJsx: boolean;
  #annotated: EditedReading | undefined;

  /** `annotations` gives the edits that write the types of the tags into the code, and change nothing else. */
  constructor(
    readonly file: DocumentedFile,
    private readonly annotations: () => Edit[] = () => [],
  ) {
    this.hasJsx = !file.filename.endsWith('.ts');
    this.own = new OwnDeclarations(file);
    this.requires = new Requires(file);
    this.indentStep = /^(?:\t| {2,4})(?=[^\s*])/m.exec(file.text)?.[0] ?? '  ';
  }

  /** The type in TypeScript syntax, without a `...` or `=` around it. Continuation lines lose the comment's margin. */
  translate(type: TagType, keys?: Keys): string | undefined {
    const margin = linePrefix(type.tag.block).length;
    const rewrite: Rewrite = (node, printer) => {
      if (node === keys?.place) return keys.text.replaceAll('\n', `\n${' '.repeat(margin)}`);
      if (node.kind === 'import' && this.own.isOwn(node.specifier.text)) return printer.printWith(node, []);
      return printAsRead(this.file, type, node, printer);
    };
    const text = type.tree && toTypeScript(this.file, type, withoutMarks(type.tree), rewrite);
    if (text === undefined) return undefined;
    const lines = text
      .split('\n')
      .map((line, index) => (index === 0 ? line : line.slice(Math.min(margin, line.search(/\S|$/)))).trimEnd());
    const whole = this.#instantiate(this.#typeParametersOf(type) + lines.join('\n'), type.start);
    return this.requires.withReachableNames(this.#withoutOwnImports(whole));
  }

  /** `@template T` with `@type {(a: T) => T}` on a function is `<T>(a: T) => T`. */
  #typeParametersOf(type: TagType): string {
    const notation = { ...IN_COMMENT, type: (each: TagType) => this.translate(each) ?? 'any' };
    return inAngleBrackets(typeParametersOfTags(templatesOfType(this.file, type), notation).map(typeParameterText));
  }

  #instantiate(text: string, offset: number): string {
    const around = [...this.instantiated].filter(([node]) => isInBody(node, offset));
    const edits = around.flatMap(([{ id }, typeArguments]) =>
      parseType(text).nodes.flatMap((node) =>
        node.kind === 'query' && node.name.text === id?.name && !node.typeArguments
          ? [insertAt(node.end, typeArguments)]
          : [],
      ),
    );
    return applyEdits(text, edits);
  }

  /** Makes a type that the compiler printed fit the migrated file. */
  adopt(text: string): string {
    for (const node of parseType(text).nodes)
      if (node.kind === 'import' && node.qualifier) this.printedNames.add(node.qualifier.head);
    return this.requires.withReachableNames(this.#withoutOwnImports(text));
  }

  /** The type that the compiler gives something, as it can be written at a node. */
  print(type: TypeScript.Type, reading: Reading, at: TypeScript.Node): string | undefined {
    const text = reading.print(type, at);
    return text && this.adopt(text);
  }

  /** The type of a property once the tags are annotations. It differs wherever the compiler misread a comment. */
  printProperty(symbol: TypeScript.Symbol, reading: Reading, at: TypeScript.Node): string | undefined {
    const declaration = symbol.declarations?.find((each) => each.getSourceFile() === reading.source);
    const type = reading.checker.getTypeOfSymbol(symbol);
    if (!declaration || !(type.flags & ts.TypeFlags.Object)) return this.print(type, reading, at);
    const after = (this.#annotated ??= new EditedReading(this.file, this.annotations(), true));
    const { symbol: annotated } = (after.counterpartOf(declaration) ?? {}) as { symbol?: TypeScript.Symbol };
    const place = at === reading.source ? after.source : after.counterpartOf(at);
    const later = annotated && after.checker.getTypeOfSymbol(annotated);
    const isSound =
      later && !isAny(later) && after.program.getSyntacticDiagnostics(after.source).every(isAboutTypeSyntax);
    const text = isSound && place ? this.print(later, after, place) : undefined;
    return text ?? this.print(type, reading, at);
  }

  /** Whether a type is just `import('./own').name`. */
  namesOwnType(type: TagType | undefined, name: string): boolean {
    const tree = type?.tree;
    return (
      tree?.kind === 'import' &&
      !tree.isQuery &&
      tree.qualifier?.text === name &&
      this.own.isOwn(tree.specifier.text) &&
      this.own.declaresType(name)
    );
  }

  #withoutOwnImports(text: string): string {
    const { nodes, tree } = parseType(text);
    const edits = nodes.flatMap((node) =>
      node.kind === 'import' && this.own.isOwn(node.specifier.text) ? this.#inline(node, node === tree) : [],
    );
    return applyEdits(text, edits);
  }

  #inline(node: ImportNode, isWhole: boolean): Edit[] {
    const name = this.own.localName(node.qualifier?.text);
    if (name === undefined) return [];
    const isValue = node.isQuery || this.own.isOnlyValue(name);
    const types = isValue && isWhole && !node.typeArguments ? this.own.typesOfValue(name) : [];
    const end = node.typeArguments?.start ?? node.end;
    if (types.length === 0) return [replace({ start: node.start, end }, `${isValue ? 'typeof ' : ''}${name}`)];
    return [replace(node, intersectionOf(types))];
  }
}

/** The errors from 8000 on say only that some syntax is for TypeScript files. The compiler reads it all the same. */
function isAboutTypeSyntax({ code }: TypeScript.Diagnostic): boolean {
  return code >= 8000 && code < 9000;
}
