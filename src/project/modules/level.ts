import { addTo, mergeSymbols, type SymbolInfo, UNKNOWN } from '../symbol-info.js';
import type { Binding } from './summary.js';
import { isMark, type Token } from './tokens.js';

/** An export is a binding of its own, or the name of the level's declarations. */
export type Exported = Binding | string;

/** The statements of a file or a namespace: a cursor over their tokens, and what they have declared so far. */
export class Level {
  readonly locals = new Map<string, Binding[]>();
  readonly exports = new Map<string, Exported[]>();
  readonly globals: [string, SymbolInfo][] = [];
  readonly stars: string[] = [];
  readonly ambientModules: string[] = [];
  readonly assignments: [owner: string, member: string, value: Exported][] = [];
  /** Those of the object that `module.exports` is given. */
  readonly properties: [name: string, value: Exported][] = [];
  isEsm = false;
  /** Whether an `export {}` or `export =` stops a declaration file from exporting all that it declares. */
  hasExportList = false;
  isOpen = false;
  moduleName: string | undefined;
  index = 0;

  constructor(
    readonly text: string,
    readonly tokens: readonly Token[],
    readonly depth = 0,
  ) {}

  get isDone(): boolean {
    return this.index >= this.tokens.length;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  is(text: string, ahead = 0): boolean {
    return isMark(this.peek(ahead), text);
  }

  /** Moves past these words and punctuators, if they all come next. */
  take(...texts: string[]): boolean {
    for (let ahead = 0; ahead < texts.length; ahead++) if (!this.is(texts[ahead] as string, ahead)) return false;
    this.index += texts.length;
    return true;
  }

  takeKind(kind: Token['kind']): Token | undefined {
    return this.peek()?.kind === kind ? this.tokens[this.index++] : undefined;
  }

  declare(name: string, binding: Binding): void {
    addTo(this.locals, name, { ...binding, name });
  }

  export(name: string, exported: Exported): void {
    if (this.exports.get(name)?.at(-1) !== exported) addTo(this.exports, name, exported);
  }

  /** What a name stands for, once every statement is read. */
  bindingsOf(exported: Exported): readonly Binding[] {
    return typeof exported === 'string' ? (this.locals.get(exported) ?? [{}]) : [exported];
  }

  /** Every name that the level declares, as a namespace or a script shows them. */
  symbols(): Map<string, SymbolInfo> {
    const names = [...this.locals.keys()].map((name): [string, Exported[]] => [name, [name]]);
    return new Map(
      [...this.exports, ...names].map(([name, all]) => {
        const symbols = all.flatMap((exported) => this.bindingsOf(exported)).map(({ symbol }) => symbol ?? UNKNOWN);
        return [name, mergeSymbols(symbols) ?? UNKNOWN];
      }),
    );
  }
}
