// What Svelte's checker makes of a component's own syntax, as svelte-eslint-parser gives it.
import type { TSESTree } from '@typescript-eslint/utils';
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';

type Node = TSESTree.Node;

interface Script {
  readonly startTag?: {
    readonly attributes: readonly { readonly key?: { readonly name: string }; readonly range: TSESTree.Range }[];
  };
}

const GENERICS_TOKEN = /"[^"]*"|'[^']*'|=>|[\p{ID_Continue}$]+|\S/gu;

/** `$: a = 1` becomes `let a = 1`, unless `a` is declared elsewhere. */
export function isReactiveDeclaration({ sourceCode }: DocumentedFile, node: Node): boolean {
  if ((node.type as string) !== 'SvelteReactiveStatement') return false;
  const { body } = node as TSESTree.LabeledStatement;
  if (body.type !== 'ExpressionStatement') return false;
  const { variables } = sourceCode.getScope(node);
  return variables.some(({ defs }) => defs[0]?.node === (body.expression as Node));
}

/** The parameters of `{#snippet a(b)}` are those of a function. */
export function isSnippetParameter(container: Node, node: Node): boolean {
  return (container.type as string) === 'SvelteSnippetBlock' && (container as { params: Node[] }).params.includes(node);
}

/** The value of `<script generics="A extends B, C">`, or else the empty string. */
export const genericsOf = oncePerFile(({ sourceCode, text }): string => {
  if (!text.includes('generics')) return '';
  const attributes = sourceCode.ast.body.flatMap((node) =>
    (node.type as string) === 'SvelteScriptElement' ? ((node as Script).startTag?.attributes ?? []) : [],
  );
  const range = attributes.find(({ key }) => key?.name === 'generics')?.range;
  return range ? text.slice(...range).replace(/^generics\s*=\s*["']?|["']$/g, '') : '';
});

/** The type parameters that `generics` gives the component. */
export const genericNamesOf = oncePerFile((file): ReadonlySet<string> => {
  const names = new Set<string>();
  let [depth, isExpected] = [0, true];
  for (const token of genericsOf(file).match(GENERICS_TOKEN) ?? []) {
    if (isExpected && token === 'const') continue;
    if (isExpected) names.add(token);
    if ('<([{'.includes(token)) depth++;
    else if ('>)]}'.includes(token)) depth--;
    isExpected = token === ',' && depth === 0;
  }
  return names;
});
