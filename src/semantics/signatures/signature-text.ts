// Writes a signature as a function type, as a declaration or as tags.
import type { TagDictionary } from '../../settings/tag-dictionary.js';
import { isIdentifierName } from '../../types/keywords.js';
import { parenthesizeIfNeeded } from '../../types/precedence.js';
import { elementType, orUndefined } from '../type-text.js';
import type { WrittenParameter, WrittenSignature, WrittenTypeParameter } from './written-signature.js';

/** `<T>(a: T) => R` */
export function asFunctionType(signature: WrittenSignature): string {
  return `${parameterListText(signature)} => ${signature.returns ?? 'any'}`;
}

/** `function f<T>(a: T): R;` for the head `function f`. */
export function declarationOf(head: string, signature: WrittenSignature): string {
  const isConstructor = /^(?:(?:private|protected|public) )?constructor$/.test(head);
  return `${head}${parameterListText(signature)}${isConstructor ? '' : `: ${signature.returns ?? 'any'}`};`;
}

/** An optional parameter before a required one becomes `a: T | undefined`. */
function parameterListText({ typeParameters, self, parameters }: WrittenSignature): string {
  const lastRequired = parameters.findLastIndex(({ isOptional, isRest }) => !isOptional && !isRest);
  const texts = parameters.map((each, index) =>
    each.isOptional && index < lastRequired ? `${each.name}: ${orUndefined(each.type)}` : parameterText(each),
  );
  const list = [...(self === undefined ? [] : [`this: ${self}`]), ...texts].join(', ');
  return `${inAngleBrackets(typeParameters.map(typeParameterText))}(${list})`;
}

export function parameterText({ name, type, isOptional, isRest }: WrittenParameter): string {
  return isRest ? `...${name}: ${type}` : `${name}${isOptional ? '?' : ''}: ${type}`;
}

export function typeParameterText({ modifiers, name, constraint, defaultType }: WrittenTypeParameter): string {
  const parts = [modifiers, name, constraint && `extends ${constraint}`, defaultType && `= ${defaultType}`];
  return parts.filter(Boolean).join(' ');
}

export function inAngleBrackets(texts: readonly string[]): string {
  return texts.length > 0 ? `<${texts.join(', ')}>` : '';
}

/** `@template {C} [T=D]` */
export function templateTag(tags: TagDictionary, { name, constraint, defaultType }: WrittenTypeParameter): string {
  const declared = defaultType ? `[${name}=${defaultType}]` : name;
  return `@${tags.nameToWrite('template') ?? 'template'} ${constraint ? `{${constraint}} ` : ''}${declared}`;
}

/** The `@param` tags of a signature, and its `@returns`. */
export function signatureTags(tags: TagDictionary, { self, parameters, returns }: WrittenSignature): string[] {
  return [
    ...(self === undefined ? [] : [`@${tags.nameToWrite('param')} {${self}} this`]),
    ...parameters.map((parameter, index) => paramTag(tags, parameter, index)),
    `@${tags.nameToWrite('returns')} {${returns ?? 'any'}}`,
  ];
}

export function paramTag(tags: TagDictionary, parameter: WrittenParameter, index: number): string {
  const name = isIdentifierName(parameter.name) ? parameter.name : `arg${index}`;
  return `@${tags.nameToWrite('param')} {${typeInTag(parameter)}} ${parameter.isOptional && !parameter.isRest ? `[${name}]` : name}`;
}

export function typeInTag({ type, isRest }: WrittenParameter): string {
  return isRest ? `...${parenthesizeIfNeeded(elementType(type), 'element')}` : type;
}
