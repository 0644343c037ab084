// The parts of a class's head that a declaration which merges with it, or stands for it, has to repeat.
import type ts from 'typescript';

/** `export ` or `declare `, for example. */
export function modifiersOf({ modifiers }: ts.ClassDeclaration): string {
  return modifiers?.map((each) => `${each.getText()} `).join('') ?? '';
}

/** `<T extends object>` and `<T>`, or two empty texts. */
export function typeParametersOf({ typeParameters }: ts.ClassDeclaration): { parameters: string; list: string } {
  const write = (textOf: (node: ts.TypeParameterDeclaration) => string): string =>
    typeParameters ? `<${typeParameters.map(textOf).join(', ')}>` : '';
  return { parameters: write((node) => node.getText()), list: write(({ name }) => name.text) };
}
