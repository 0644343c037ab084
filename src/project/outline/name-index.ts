/** Which of some files have a name in their outlines, so that no others have to be parsed. */
export class NameIndex {
  /** Most names have one file, and a list for each would double the index. */
  readonly #filesByName = new Map<string, string | string[]>();

  /** `namesOf` gives a list from an outline. */
  constructor(files: Iterable<string>, namesOf: (file: string) => string | undefined) {
    for (const file of files) {
      const names = namesOf(file);
      if (names) for (const name of names.split('/')) if (name) this.#add(name, file);
    }
  }

  /** In the order of the files. */
  get(name: string): readonly string[] {
    const files = this.#filesByName.get(name) ?? [];
    return typeof files === 'string' ? [files] : files;
  }

  /** Also those in which it is only the namespace of a typedef. */
  getWithNamespaces(name: string): readonly string[] {
    return [...new Set([...this.get(name), ...this.get(`${name}.`)])];
  }

  names(): Iterable<string> {
    return new Set(Array.from(this.#filesByName.keys(), (name) => (name.endsWith('.') ? name.slice(0, -1) : name)));
  }

  #add(name: string, file: string): void {
    const others = this.#filesByName.get(name);
    if (others === undefined) this.#filesByName.set(name, file);
    else if (typeof others === 'string') this.#filesByName.set(name, others === file ? file : [others, file]);
    else if (others.at(-1) !== file) others.push(file);
  }
}
