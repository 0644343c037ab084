import { addTo } from '../shape.js';
import { type Outline, outlineOf } from './outline.js';

/** Which of some files may declare a name, so that no others have to be skimmed. */
export class NameIndex {
  readonly #outlines = new Map<string, Outline>();
  #filesByName: Map<string, string[]> | undefined;

  constructor(files: Iterable<string>) {
    for (const file of files) {
      const outline = outlineOf(file);
      if (outline) this.#outlines.set(file, outline);
    }
  }

  /** In the order of the files. */
  get(name: string): readonly string[] {
    return this.#byName().get(name) ?? [];
  }

  names(): Iterable<string> {
    return this.#byName().keys();
  }

  filesWith(test: (outline: Outline) => boolean): string[] {
    return [...this.#outlines.keys()].filter((file) => test(this.#outlines.get(file) as Outline));
  }

  ambientModules(): string[] {
    return [...this.#outlines.values()].flatMap(({ ambientModules }) => ambientModules);
  }

  #byName(): ReadonlyMap<string, readonly string[]> {
    if (this.#filesByName) return this.#filesByName;
    const filesByName = new Map<string, string[]>();
    this.#outlines.forEach(({ names }, file) => {
      for (const name of names.split('/')) addTo(filesByName, name, file);
    });
    return (this.#filesByName = filesByName);
  }
}
