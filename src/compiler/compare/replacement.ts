import path from 'node:path';
import ts from 'typescript';
import { type Change, changed, type Use } from './change.js';
import { printUnion } from './print.js';

const LONGEST_WHOLE_UNION = 4;

type Union = readonly ts.Type[];

/** The change from one type to another. `differing` gives the members that only the old has, and only the new. */
export function replacement(checker: ts.TypeChecker, old: Union, now: Union, differing: () => [Union, Union]): Change {
  const isAny = ({ flags }: ts.Type): boolean => (flags & ts.TypeFlags.Any) !== 0;
  const fits = (from: Union, to: Union): boolean => from.every((a) => to.some((b) => checker.isTypeAssignableTo(a, b)));

  function breaks(use: Use): boolean {
    if (now.some(isAny)) return false;
    // `any` allowed everything, although it is assignable both ways.
    if (old.some(isAny)) return use === 'get' || !now.some(({ flags }) => flags & ts.TypeFlags.Unknown);
    // Only these are asked about, because two copies of a class with a private member are not assignable.
    const [gone, come] = differing();
    return !(use === 'get' ? fits(come, old) : fits(gone, now));
  }

  function print(side: 0 | 1): string {
    const all = side === 0 ? old : now;
    const part = Math.max(old.length, now.length) > LONGEST_WHOLE_UNION ? differing()[side] : all;
    if (part.length < all.length) return part.length > 0 ? `${printUnion(checker, part)} | …` : '…';
    const text = printUnion(checker, all);
    const file = all[0]?.getSymbol()?.declarations?.[0]?.getSourceFile().fileName;
    // The `Plugin` of a library has become that of the DOM.
    const isAmbiguous = file !== undefined && text === printUnion(checker, side === 0 ? now : old);
    return isAmbiguous ? `${text}, from ${path.basename(file).replace(/\.side\d+/, '')}` : text;
  }

  return changed(
    'type',
    () => print(0),
    () => print(1),
    breaks,
  );
}
