import type { TSESTree } from '@typescript-eslint/utils';
import { declaredValue } from './declarations.js';

/** The names of the type parameters that a TypeScript declaration has in its code. */
export function typeParameterNames(node: TSESTree.Node | undefined): string[] {
  const value = node && declaredValue(node);
  const declared = value && 'typeParameters' in value ? value.typeParameters?.params : undefined;
  return declared?.map(({ name }) => name.name) ?? [];
}
