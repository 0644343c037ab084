// Compares two object types, member by member.
import ts from 'typescript';
import { added, ALWAYS, type Change, changed, type Comparer, lost, NEVER, ON_GIVE, under, type Use } from './change.js';
import { compareModifiers } from './modifiers.js';
import { printMember, printType } from './print.js';
import { compareOverloads } from './signatures.js';
import { isHiddenMember, modifiersOf, resolveAlias } from './symbols.js';

const { Private, Readonly, NonPublicAccessibilityModifier, Abstract } = ts.ModifierFlags;
const MEMBER = ts.SymbolFlags.Property | ts.SymbolFlags.Accessor | ts.SymbolFlags.Method;

export function compareObjects(types: Comparer, old: ts.Type, now: ts.Type): Change[] {
  return [
    ...compareOverloads(types, old, now, ts.SignatureKind.Call),
    ...compareOverloads(types, old, now, ts.SignatureKind.Construct),
    ...compareIndexes(types, old, now),
    ...compareProperties(types, old, now),
  ];
}

/** The properties that a consumer can use, by a name that is the same in any program. */
function propertiesOf(checker: ts.TypeChecker, type: ts.Type): Map<string, ts.Symbol> {
  const visible = checker.getPropertiesOfType(type).filter((symbol) => {
    // A compiler pads the object literals of a union with `other?: undefined`.
    const isPadding =
      symbol.flags & ts.SymbolFlags.Optional && checker.getTypeOfSymbol(symbol).flags & ts.TypeFlags.Undefined;
    return !isPadding && !/^(?:prototype|__esModule)$/.test(symbol.name) && !isHiddenMember(symbol.valueDeclaration);
  });
  const nameOf = ({ name }: ts.Symbol): string => name.replace(/^(?:__|\uFFFD)@(.*)@\d+$/, '[$1]');
  return new Map(visible.map((symbol) => [nameOf(symbol), symbol]));
}

function compareProperties(types: Comparer, old: ts.Type, now: ts.Type): Change[] {
  const { checker } = types;
  const [before, after] = [propertiesOf(checker, old), propertiesOf(checker, now)];
  // `Readonly<T>` has the members of `T`, whose declarations do not show the modifier.
  const isMapped = [old, now].some(
    (type) => !type.symbol || (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped,
  );
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((name) => {
    const [a, b] = [before.get(name), after.get(name)].map((symbol) => symbol && resolveAlias(checker, symbol));
    if ([a, b].some((symbol) => symbol && checker.isUnknownSymbol(symbol))) return [];
    if (a === b || (a && b && types.pairs.claimValues(a, b))) return [];
    // One compiler may drop the comment by which `_name` is visible.
    if ((!a || !b) && name.startsWith('_') && (a ? now : old).getProperty(name)) return [];
    const changes = a && b ? compareMembers(types, name, a, b, isMapped) : compareLone(checker, name, a, b);
    return under({ kind: 'member', name }, changes, [a?.declarations?.[0], b?.declarations?.[0]]);
  });
}

function compareLone(checker: ts.TypeChecker, name: string, old?: ts.Symbol, now?: ts.Symbol): Change[] {
  const member = (old ?? now) as ts.Symbol;
  if (modifiersOf(member.valueDeclaration) & Private) return [];
  const print = (): string => printMember(checker, name, member);
  return [old ? lost('member', print, ALWAYS) : added('member', print, isOptional(member) ? NEVER : ON_GIVE)];
}

function compareMembers(
  types: Comparer,
  name: string,
  old: ts.Symbol,
  now: ts.Symbol,
  isMapped: boolean,
): readonly Change[] {
  const { checker } = types;
  // `namespace a { const b }` is how one compiler writes the other's `const a: { b }`.
  const ignored = isMapped || !(old.flags & MEMBER && now.flags & MEMBER) ? Readonly : 0;
  const [oldFlags, newFlags] = [restrictionsOf(old) & ~ignored, restrictionsOf(now) & ~ignored];
  const modifiers = compareModifiers(oldFlags, newFlags);
  // A private member is emitted without its type.
  if ((oldFlags | newFlags) & Private) return modifiers;
  const [a, b] = [checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now)];
  const read = isOptional(old) || isOptional(now) ? types.compareOptional(a, b) : types.compare(a, b);
  if (isOptional(old) !== isOptional(now)) {
    const breaks = (use: Use): boolean =>
      (use === 'get') === isOptional(now) || read.some((change) => change.breaks(use));
    return [
      ...modifiers,
      changed(
        'modifier',
        () => printMember(checker, name, old),
        () => printMember(checker, name, now),
        breaks,
      ),
    ];
  }
  const [oldWrite, newWrite] = [writeTypeOf(checker, old), writeTypeOf(checker, now)];
  if (read.length > 0 || !(oldWrite ?? newWrite) || (oldFlags | newFlags) & Readonly) return [...modifiers, ...read];
  return [
    ...modifiers,
    ...under({ kind: 'parameter', name: 'value' }, types.compareOptional(oldWrite ?? a, newWrite ?? b)),
  ];
}

function isOptional({ flags }: ts.Symbol): boolean {
  return (flags & ts.SymbolFlags.Optional) !== 0;
}

/** A getter without a setter is a `readonly` property. A method cannot be one, so the modifier says nothing there. */
function restrictionsOf({ flags, valueDeclaration }: ts.Symbol): ts.ModifierFlags {
  const isGetter = (flags & ts.SymbolFlags.Accessor) === Number(ts.SymbolFlags.GetAccessor);
  return (
    (modifiersOf(valueDeclaration) & (NonPublicAccessibilityModifier | Abstract | Readonly)) | (isGetter ? Readonly : 0)
  );
}

/** The type that a setter takes. In an instance of a generic type, what is written says too little. */
function writeTypeOf(checker: ts.TypeChecker, member: ts.Symbol): ts.Type | undefined {
  const written = member.declarations?.find(ts.isSetAccessorDeclaration)?.parameters.at(-1)?.type;
  const read = member.declarations?.find(ts.isGetAccessorDeclaration)?.type;
  const isAsWritten = read && checker.getTypeFromTypeNode(read) === checker.getTypeOfSymbol(member);
  return written && isAsWritten ? checker.getTypeFromTypeNode(written) : undefined;
}

function compareIndexes(types: Comparer, old: ts.Type, now: ts.Type): Change[] {
  const { checker } = types;
  const indexesOf = (type: ts.Type): Map<string, ts.IndexInfo> =>
    new Map(checker.getIndexInfosOfType(type).map((info) => [`[${printType(checker, info.keyType)}]`, info]));
  const [before, after] = [indexesOf(old), indexesOf(now)];
  return [...new Map([...before, ...after])].flatMap(([name, info]) => {
    const [a, b] = [before.get(name), after.get(name)];
    if (a && b) return under({ kind: 'inner', name }, types.compare(a.type, b.type), [a.declaration, b.declaration]);
    const print = (): string => `${name}: ${printType(checker, info.type)}`;
    return a ? lost('index signature', print, ALWAYS) : added('index signature', print, ON_GIVE);
  });
}
