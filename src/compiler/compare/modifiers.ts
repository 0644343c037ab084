import ts from 'typescript';
import { added, type Change, changed, lost } from './change.js';

const { Private, Protected, Abstract, Readonly } = ts.ModifierFlags;
const WORDS = new Map([
  [Private, 'private'],
  [Protected, 'protected'],
  [Abstract, 'abstract'],
  [Readonly, 'readonly'],
]);

/** Each modifier forbids something, so only a new one breaks a consumer. `private` forbids all that the others do. */
export function compareModifiers(old: ts.ModifierFlags, now: ts.ModifierFlags): Change[] {
  if (old === now || old & now & Private) return [];
  const print = (flags: ts.ModifierFlags) => (): string =>
    [...WORDS].flatMap(([flag, word]) => (flags & flag ? word : [])).join(' ');
  const breaks = (): boolean => !(old & Private) && (now & ~old) !== 0;
  if (now === ts.ModifierFlags.None) return [lost('modifier', print(old), breaks)];
  return [
    old === ts.ModifierFlags.None
      ? added('modifier', print(now), breaks)
      : changed('modifier', print(old), print(now), breaks),
  ];
}
