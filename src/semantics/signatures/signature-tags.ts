// Writes a signature in a type as `@template`, `@param` and `@returns` tags.
import type { TagType } from '../../comments/tag-type.js';
import type { TagDictionary } from '../../settings/tag-dictionary.js';
import { parenthesizeIfNeeded } from '../../types/precedence.js';
import type { ParameterNode, Signature, TypeParameterNode } from '../../types/tree.js';
import { oneLine } from '../type-text.js';

export function templateTagsOf(dictionary: TagDictionary, type: TagType, { typeParameters }: Signature): string[] {
  return typeParameters.map((parameter) => `@${dictionary.nameToWrite('template')} ${templateText(type, parameter)}`);
}

export function signatureTagsOf(
  dictionary: TagDictionary,
  type: TagType,
  { parameters, returns }: Signature,
): string[] {
  const param = `@${dictionary.nameToWrite('param')}`;
  return [
    ...parameters.map((parameter, index) => `${param} ${parameterText(type, parameter, index)}`),
    `@${dictionary.nameToWrite('returns')} {${returns ? oneLine(type, returns) : 'any'}}`,
  ];
}

function templateText(type: TagType, { name, constraint, defaultType }: TypeParameterNode): string {
  const declared = defaultType ? `[${name.text}=${oneLine(type, defaultType)}]` : name.text;
  return constraint ? `{${oneLine(type, constraint)}} ${declared}` : declared;
}

function parameterText(type: TagType, { name, type: node, isRest, isOptional }: ParameterNode, index: number): string {
  const text = node ? oneLine(type, node) : 'any';
  const label = name && /^[^{[]/.test(name.text) ? name.text : `arg${index}`;
  if (!isRest) return `{${text}} ${isOptional ? `[${label}]` : label}`;
  // Closure's `...T` gives the type of one argument, whereas TypeScript's `...name: T[]` gives the whole array.
  if (!name || !node) return `{...${parenthesizeIfNeeded(text, 'element')}} ${label}`;
  return `{...${node.kind === 'array' ? oneLine(type, node.type) : `${parenthesizeIfNeeded(text, 'element')}[number]`}} ${label}`;
}
