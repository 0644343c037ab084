// Which variable a name means.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';

export const topLevelVariables = oncePerFile(({ sourceCode }): ReadonlyMap<string, TSESLint.Scope.Variable> => {
  const scopes = (sourceCode.scopeManager?.scopes ?? []).filter(({ block }) => block.type === 'Program');
  const declared = scopes.flatMap(({ variables }) => variables).filter(({ defs }) => defs.length > 0);
  return new Map(declared.map((variable) => [variable.name, variable]));
});

/** The uses of a name that the file does not declare, such as `require`, in source order. */
export function globalReferences({ sourceCode }: DocumentedFile, name: string): TSESTree.Node[] {
  const scope = sourceCode.scopeManager?.globalScope;
  const configured = scope?.set.get(name);
  const references = configured?.defs.length === 0 ? configured.references : (scope?.through ?? []);
  return references
    .flatMap(({ identifier }): TSESTree.Node[] => (identifier.name === name ? [identifier] : []))
    .sort((a, b) => a.range[0] - b.range[0]);
}

/** The variable that the file declares under a name, as seen from a node. */
export function variableAt(
  { sourceCode }: DocumentedFile,
  node: TSESTree.Node,
  name: string,
): TSESLint.Scope.Variable | undefined {
  let scope: TSESLint.Scope.Scope | null = sourceCode.getScope(node);
  // ESLint gives the program the global scope, although a module's variables are in the one inside it.
  if (scope.type === 'global') scope = scope.childScopes.find(({ block }) => block.type === 'Program') ?? scope;
  while (scope && !scope.set.get(name)?.defs.length) scope = scope.upper;
  return scope?.set.get(name);
}

/** Whether the file imports or exports as an ES module does. Types alone do not make it one. */
export const isEsModule = oncePerFile(
  ({ filename, sourceCode }): boolean =>
    filename.endsWith('.mts') ||
    sourceCode.ast.body.some((statement) => {
      const { type, importKind, exportKind } = statement as { type: string; importKind?: string; exportKind?: string };
      return /^(?:Import|Export)/.test(type) && (importKind ?? exportKind) !== 'type';
    }),
);
