// Which old declaration is which new one. Each pair is compared once, however many others use it.
import ts from 'typescript';
import { addTo } from '../../support/add-to.js';
import { namesOf } from '../declaration-tree.js';

export type Meaning = 'type' | 'value';

export interface Pair {
  readonly old: ts.Symbol;
  readonly now: ts.Symbol;
  readonly meaning: Meaning;
}

/** The source that a file of declarations stands for. Files that neither side owns have none. */
export type SourceOf = (file: ts.SourceFile) => string | undefined;

const STANDALONE =
  ts.SymbolFlags.Variable |
  ts.SymbolFlags.Function |
  ts.SymbolFlags.Class |
  ts.SymbolFlags.ValueModule |
  ts.SymbolFlags.Enum;

export class Pairs {
  /** It grows while it is worked through. */
  readonly all: Pair[] = [];
  readonly #byNode = new Map<ts.Node | undefined, Pair[]>();

  constructor(readonly sourceOfFile: SourceOf) {}

  add(old: ts.Symbol, now: ts.Symbol, meaning: Meaning): void {
    if (old === now || this.#has(old, now, meaning)) return;
    const pair = { old, now, meaning };
    this.all.push(pair);
    addTo(this.#byNode, nodeOf(old), pair);
  }

  /** Whether two symbols are a pair: both are one export, or have one name in the declarations of one source. */
  claim(old: ts.Symbol, now: ts.Symbol, meaning: Meaning): boolean {
    if (this.#has(old, now, meaning)) return true;
    const source = this.sourceOf(old);
    const nameOf = (symbol: ts.Symbol): string => namesOf(nodeOf(symbol) as ts.Node).join('.');
    if (source === undefined || source !== this.sourceOf(now) || nameOf(old) !== nameOf(now)) return false;
    this.add(old, now, meaning);
    return true;
  }

  /** The same for two members of modules or namespaces. A property is compared with its object. */
  claimValues(old: ts.Symbol, now: ts.Symbol): boolean {
    return (old.flags & STANDALONE) !== 0 && (now.flags & STANDALONE) !== 0 && this.claim(old, now, 'value');
  }

  isCompared(symbol: ts.Symbol): boolean {
    return this.sourceOf(symbol) !== undefined;
  }

  sourceOf(symbol: ts.Symbol): string | undefined {
    const node = nodeOf(symbol);
    return node && this.sourceOfFile(node.getSourceFile());
  }

  #has(old: ts.Symbol, now: ts.Symbol, meaning: Meaning): boolean {
    const pairs = this.#byNode.get(nodeOf(old)) ?? [];
    return pairs.some((pair) => pair.meaning === meaning && nodeOf(pair.now) === nodeOf(now));
  }
}

/** The checker copies a symbol when it merges `export =` with other exports, so its declaration identifies it. */
export function nodeOf(symbol: ts.Symbol): ts.Declaration | undefined {
  return symbol.declarations?.[0];
}
