import path from 'node:path';
import ts from 'typescript';
import { createCompilerHost } from '../../compiler/compiler-host.js';
import { hasModifier } from '../../compiler/declaration-tree.js';
import { descendantsOf } from '../../types/compiler.js';

/** How many parameters, returns or properties there are, and how many of them are `any`. */
export interface AnyCount {
  any: number;
  all: number;
}

export interface CheckResult {
  readonly program: ts.Program;
  readonly errors: readonly ts.DiagnosticWithLocation[];
  /** For each file, the `@types` packages whose globals it needs. Compilers load none by default. */
  readonly typePackages: ReadonlyMap<string, readonly string[]>;
  readonly anyCounts: Record<'parameters' | 'returns' | 'properties', AnyCount>;
}

/** Type-checks declaration files that exist only in memory. `files` maps each path to its text. */
export function verify(files: ReadonlyMap<string, string>, options: ts.CompilerOptions, root: string): CheckResult {
  const folders = new Set([...files.keys()].map((file) => path.dirname(file)));
  const host = createCompilerHost(options, root, {
    textOf: (file, read) => files.get(file) ?? read(),
    exists: (file) => files.has(file) || folders.has(file) || undefined,
  });
  const program = ts.createProgram([...files.keys()], options, host);
  const checker = program.getTypeChecker();
  const errors: ts.DiagnosticWithLocation[] = [];
  const typePackages = new Map<string, string[]>();
  const anyCounts = { parameters: { any: 0, all: 0 }, returns: { any: 0, all: 0 }, properties: { any: 0, all: 0 } };
  for (const file of files.keys()) {
    const source = program.getSourceFile(file) as ts.SourceFile;
    const syntaxErrors = program.getSyntacticDiagnostics(source);
    errors.push(
      ...(syntaxErrors.length > 0
        ? syntaxErrors
        : (program.getSemanticDiagnostics(source) as ts.DiagnosticWithLocation[])),
    );
    const nodes = descendantsOf(source);
    typePackages.set(file, [...new Set(nodes.flatMap((node) => globalTypePackageOf(checker, node) ?? []))].sort());
    for (const node of nodes) {
      const count = ts.isParameter(node)
        ? anyCounts.parameters
        : isProperty(node)
          ? anyCounts.properties
          : hasReturn(node)
            ? anyCounts.returns
            : undefined;
      if (!count || hasModifier(node, ts.SyntaxKind.PrivateKeyword)) continue;
      const { type } = node as ts.ParameterDeclaration;
      count.all++;
      count.any += Number(!type || checker.getTypeFromTypeNode(type).flags === ts.TypeFlags.Any);
    }
  }
  return { program, errors, typePackages, anyCounts };
}

function isProperty(node: ts.Node): boolean {
  return (
    (ts.isPropertyDeclaration(node) && !ts.isPrivateIdentifier(node.name)) ||
    ts.isPropertySignature(node) ||
    ts.isGetAccessor(node) ||
    ts.isVariableDeclaration(node)
  );
}

function hasReturn(node: ts.Node): boolean {
  return (
    ts.isFunctionLike(node) &&
    !ts.isConstructorDeclaration(node) &&
    !ts.isSetAccessor(node) &&
    !ts.isIndexSignatureDeclaration(node)
  );
}

/**
 * The `@types` package that declares a global name or an ambient module, if nothing outside `@types` does. For `Buffer`
 * and `events` it is `node`.
 */
function globalTypePackageOf(checker: ts.TypeChecker, node: ts.Node): string | undefined {
  const isName =
    ts.isIdentifier(node) &&
    !((ts.isQualifiedName(node.parent) && node.parent.right === node) || ts.isImportTypeNode(node.parent));
  const declarations = isName || ts.isStringLiteral(node) ? checker.getSymbolAtLocation(node)?.declarations : undefined;
  const packages = declarations?.map((each) =>
    ts.isSourceFile(each) ? undefined : /\/node_modules\/@types\/([^/]+)\//.exec(each.getSourceFile().fileName)?.[1],
  );
  return packages?.includes(undefined) ? undefined : packages?.[0];
}
