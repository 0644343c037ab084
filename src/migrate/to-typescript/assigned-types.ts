// The types of properties that JavaScript declares by assigning them.
import type * as TypeScript from 'typescript';
import { declarationOf } from '../../semantics/signatures/signature-text.js';
import { signaturesIn } from '../../semantics/signatures/written-signature.js';
import { orUndefined } from '../../semantics/type-text.js';
import { ts } from '../../types/compiler.js';
import { isIdentifierName } from '../../types/keywords.js';
import type { Reading } from './reading.js';
import type { Translator } from './translator.js';
import { typeTagsOf } from './value-tags.js';

/** The assignment that a declaration is, or is the target of. */
export function assignmentOf(declaration: TypeScript.Node): TypeScript.BinaryExpression | undefined {
  return [declaration, declaration.parent].find(
    (node): node is TypeScript.BinaryExpression => node && ts.isBinaryExpression(node),
  );
}

export function isEmptyObject(node: TypeScript.Node | undefined): boolean {
  return node !== undefined && ts.isObjectLiteralExpression(node) && node.properties.length === 0;
}

export function propertyKeyOf({ name }: TypeScript.Symbol): string {
  return isIdentifierName(name) ? name : JSON.stringify(name);
}

/** Writes the types of assigned properties, for a declaration that stands at one node. */
export class AssignedTypes {
  /** The statements whose `@type` has been written. */
  readonly #moved: number[] = [];

  constructor(
    private readonly translator: Translator,
    private readonly reading: Reading,
    private readonly at: TypeScript.Node,
  ) {}

  /** A property's type in its author's words if it has a `@type`, and otherwise as the compiler inferred it. */
  typeOf(symbol: TypeScript.Symbol): string | undefined {
    const { reading, translator } = this;
    const declarations = (symbol.declarations ?? []).filter((each) => each.getSourceFile() === reading.source);
    for (const declaration of declarations) {
      const { parent } = assignmentOf(declaration) ?? declaration;
      // The `@type` above `const a = exports.a = value` is about both.
      const statement = parent && ts.isVariableDeclaration(parent) ? parent.parent.parent : parent;
      const tag = statement && ts.isStatement(statement) && typeTagsOf(translator.file).get(statement.getStart());
      if (!tag) continue;
      this.#moved.push(statement.getStart());
      const text = translator.translate(tag);
      return text && tag.tree?.kind === 'optional' ? orUndefined(text) : text;
    }
    const type = reading.checker.getTypeOfSymbol(symbol);
    const isContainer = declarations.some((each) => isEmptyObject(assignmentOf(each)?.right));
    return isContainer && type.getProperties().length > 0
      ? this.objectOf(type.getProperties())
      : translator.printProperty(symbol, reading, this.at);
  }

  objectOf(properties: readonly TypeScript.Symbol[]): string | undefined {
    const members = properties.map((property) => {
      const text = this.typeOf(property);
      return text && `${propertyKeyOf(property)}: ${text}`;
    });
    return members.includes(undefined) ? undefined : `{ ${members.join('; ')} }`;
  }

  /** The constructor and the instance members of a `declare class` for a class's type, unless it is generic. */
  classMembersOf(type: TypeScript.Type): string[] | undefined {
    const { reading, translator, at } = this;
    const [signature] = type.getConstructSignatures();
    const parameters = signature && !signature.typeParameters ? reading.printParameters(signature, at) : undefined;
    if (!signature || parameters === undefined) return undefined;
    const members = signature
      .getReturnType()
      .getProperties()
      .filter(({ name }) => !name.startsWith('#'))
      .map((each) => this.#memberOf(each));
    const head = translator.adopt(`(${parameters}) => void`).replace(/ => void$/, '');
    return members.every((each) => each !== undefined) ? [`constructor${head};`, ...members] : undefined;
  }

  #memberOf(member: TypeScript.Symbol): string | undefined {
    const type = this.typeOf(member);
    if (type === undefined) return undefined;
    const [method, overload] = member.flags & ts.SymbolFlags.Method ? signaturesIn(type) : [];
    return method && !overload ? declarationOf(propertyKeyOf(member), method) : `${propertyKeyOf(member)}: ${type};`;
  }

  /** Call this once the declaration is certain to be written. The `@type` tags that it holds can then go. */
  commit(): void {
    for (const start of this.#moved) this.translator.declaredElsewhere.add(start);
  }
}
