import { type Outline, outlineOf } from './outline.js';

/** Which of some files may declare a name, so that no others have to be parsed. */
export class NameIndex {
  readonly #outlines = new Map<string, Outline>();
  /** Most names have one file, and a list for each would double the index. */
  #filesByName: Map<string, string | string[]> | undefined;

  constructor(files: Iterable<string>) {
    for (const file of files) {
      const outline = outlineOf(file);
      if (outline) this.#outlines.set(file, outline);
    }
  }

  /** In the order of the files. */
  get(name: string): readonly string[] {
    const files = this.#byName().get(name) ?? [];
    return typeof files === 'string' ? [files] : files;
  }

  names(): Iterable<string> {
    return this.#byName().keys();
  }

  #byName(): ReadonlyMap<string, string | readonly string[]> {
    if (this.#filesByName) return this.#filesByName;
    const filesByName = new Map<string, string | string[]>();
    this.#outlines.forEach(({ names }, file) => {
      for (const name of names.split('/')) {
        const others = filesByName.get(name);
        if (typeof others === 'object') others.push(file);
        else filesByName.set(name, others === undefined ? file : [others, file]);
      }
    });
    return (this.#filesByName = filesByName);
  }
}
