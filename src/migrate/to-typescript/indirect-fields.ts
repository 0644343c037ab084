// In JavaScript a class also gets a field from `this[KEY] = 1`, from `self.a = 1`, and from `this.a = 1` in static code.
import type * as TypeScript from 'typescript';
import type { ClassNode } from '../../code/declarations.js';
import { nameOfValue } from '../../code/names.js';
import { ts } from '../../types/compiler.js';
import { AssignedTypes, assignmentOf, propertyKeyOf } from './assigned-types.js';
import { spanOf } from './compiler-nodes.js';
import { insertField } from './constructor-properties.js';
import type { Finding } from './findings.js';
import type { Reading } from './reading.js';
import { isUnmigrated, readingOf } from './reading.js';
import type { Translator } from './translator.js';
import { instanceTypeOf } from './undeclared-properties.js';

/** Declares those fields. What `this.a = 1` gives to an instance is declared along with its comment. */
export function declareIndirectFields(translator: Translator, classes: readonly ClassNode[]): Finding[] {
  const { file } = translator;
  const reading = classes.length > 0 && isUnmigrated(file) ? readingOf(file) : undefined;
  if (!reading) return [];
  return classes.flatMap((owner) => {
    const instances = instanceTypeOf(reading, owner);
    const statics = instances?.symbol && reading.checker.getTypeOfSymbol(instances.symbol);
    const isInherited = ({ escapedName }: TypeScript.Symbol): boolean =>
      instances
        ?.getBaseTypes()
        ?.some((base) => base.getProperties().some((each) => each.escapedName === escapedName)) === true;
    return [
      ...(instances?.getProperties() ?? [])
        .filter((each) => !isInherited(each))
        .flatMap((each) => declareField(translator, reading, owner, each, false)),
      ...(statics?.getProperties() ?? []).flatMap((each) => declareField(translator, reading, owner, each, true)),
    ];
  });
}

function declareField(
  translator: Translator,
  reading: Reading,
  owner: ClassNode,
  symbol: TypeScript.Symbol,
  isStatic: boolean,
): Finding[] {
  const { file } = translator;
  const { declarations = [] } = symbol;
  const isIndirect = (node: TypeScript.Node): boolean => {
    const target = assignmentOf(node)?.left;
    const isInside = node.getSourceFile() === reading.source && owner.range[0] < node.pos && node.end < owner.range[1];
    if (!target || !isInside || ts.isClassElement(node)) return false;
    return isStatic ? /^this\b/.test(target.getText()) : !/^this\s*\./.test(target.getText());
  };
  const [first] = declarations;
  const target = first && declarations.every(isIndirect) ? assignmentOf(first)?.left : undefined;
  if (!first || !target) return [];
  const types = new AssignedTypes(translator, reading, ts.findAncestor(first, ts.isClassElement) ?? first);
  const type = types.typeOf(symbol);
  if (type !== undefined) types.commit();
  const isComputed = ts.isElementAccessExpression(target) && !ts.isLiteralExpression(target.argumentExpression);
  const key = isComputed ? `[${target.argumentExpression.getText()}]` : propertyKeyOf(symbol);
  const flags = ts.getCombinedModifierFlags(first);
  const access = flags & ts.ModifierFlags.Private ? 'private ' : flags & ts.ModifierFlags.Protected ? 'protected ' : '';
  const field = `declare ${access}${isStatic ? 'static ' : ''}${key}: ${type};`;
  const data = { name: target.getText(), owner: nameOfValue(owner) ?? 'class' };
  return [
    {
      report: { at: spanOf(target), messageId: 'undeclaredProperty', data },
      edits: type === undefined ? [] : [insertField(file, owner, field)],
    },
  ];
}
