import type { JsdocSettings, StructuredTag, TagNamePreference } from './settings-input.js';
import {
  CLOSURE_TYPED_KINDS,
  FREE_TEXT_KINDS,
  KIND_OF_ALIAS,
  KINDS_BY_MODE,
  type Mode,
  NAMED_KINDS,
  UNTYPED_KINDS,
} from './tag-tables.js';

export interface Preference {
  /** The name to write instead, or `undefined` if the tag is banned. */
  readonly replacement: string | undefined;
  readonly message: string | undefined;
}

/** How to parse a tag with a given name. */
export interface TagSyntax {
  readonly tagName: string;
  readonly kind: string;
  readonly isFreeText: boolean;
  readonly takesName: boolean;
  readonly carriesType: boolean;
}

/** What tags mean and how they are to be spelled, given `mode`, `tagNamePreference` and `structuredTags`. */
export class TagDictionary {
  readonly structured: ReadonlyMap<string, StructuredTag>;
  readonly #mode: Mode;
  readonly #preferences = new Map<string, Preference>();
  readonly #known = new Map<string, Preference>();
  readonly #syntaxes = new Map<string, TagSyntax>();
  readonly #kinds = new Map(KIND_OF_ALIAS);
  readonly #replacements = new Set<string>();

  constructor(mode: Mode, { tagNamePreference = {}, structuredTags = {} }: JsdocSettings) {
    this.#mode = mode;
    this.structured = new Map(Object.entries(structuredTags));
    for (const [key, value] of Object.entries(tagNamePreference)) {
      // ESLint cannot merge a key such as `constructor`, so users write `tag constructor`.
      const name = key.replace(/^tag /, '');
      const preference = toPreference(value);
      this.#preferences.set(name, preference);
      if (preference.replacement === undefined) continue;
      this.#replacements.add(preference.replacement);
      if (!this.isStandard(preference.replacement)) this.#kinds.set(preference.replacement, this.kindOf(name));
    }
  }

  /** The tag's meaning: `param` for `@param`, `@arg`, and whatever the user prefers to them. */
  kindOf(tagName: string): string {
    return this.#kinds.get(tagName) ?? tagName;
  }

  syntaxOf(tagName: string): TagSyntax {
    let syntax = this.#syntaxes.get(tagName);
    if (syntax) return syntax;
    const kind = intern(this.kindOf(tagName));
    syntax = {
      tagName: intern(tagName),
      kind,
      isFreeText: FREE_TEXT_KINDS.has(kind),
      takesName: this.#takesName(tagName),
      carriesType: this.#carriesType(tagName),
    };
    if (this.isDefined(tagName)) this.#syntaxes.set(syntax.tagName, syntax);
    return syntax;
  }

  /** Whether some dialect defines the tag. */
  isStandard(tagName: string): boolean {
    return KIND_OF_ALIAS.has(tagName) || KINDS_BY_MODE.permissive.has(tagName);
  }

  /** Whether the mode or the settings define the tag. */
  isDefined(tagName: string): boolean {
    return (
      KINDS_BY_MODE[this.#mode].has(this.kindOf(tagName)) ||
      this.structured.has(tagName) ||
      this.#preferences.has(tagName) ||
      this.#replacements.has(tagName)
    );
  }

  /** How the tag should be spelled: the user's preference, else the default alias, else as it is. */
  preferenceFor(tagName: string): Preference {
    let preference = this.#known.get(tagName);
    if (preference) return preference;
    preference = this.#findPreference(tagName);
    if (this.isStandard(tagName)) this.#known.set(tagName, preference);
    return preference;
  }

  #findPreference(tagName: string): Preference {
    if (this.#replacements.has(tagName)) return { replacement: tagName, message: undefined };
    const own = this.#preferences.get(tagName);
    if (own) return own;
    const kind = this.kindOf(tagName);
    const isClosureReturn = kind === 'returns' && (this.#mode === 'closure' || this.#mode === 'permissive');
    return this.#preferences.get(kind) ?? { replacement: isClosureReturn ? 'return' : kind, message: undefined };
  }

  /** The name that a fix should write for a tag of this kind, or `undefined` if the user bans the tag. */
  nameToWrite(kind: string): string | undefined {
    return this.preferenceFor(kind).replacement;
  }

  /** Whether the tag's first word is a name rather than the start of its description. */
  #takesName(tagName: string): boolean {
    const role = this.structured.get(tagName)?.name;
    if (typeof role === 'string' && role !== 'text') return true;
    const kind = this.kindOf(tagName);
    return NAMED_KINDS.has(kind) || !this.isStandard(kind);
  }

  /** Whether the tag's braces hold a type that rules should check. */
  carriesType(tagName: string): boolean {
    return this.syntaxOf(tagName).carriesType;
  }

  #carriesType(tagName: string): boolean {
    const allowed = this.structured.get(tagName)?.type;
    if (allowed !== undefined) return allowed !== false;
    const kind = this.kindOf(tagName);
    if (CLOSURE_TYPED_KINDS.has(kind)) return this.#mode === 'closure' || this.#mode === 'permissive';
    if (this.#mode === 'jsdoc' && (tagName === 'extends' || kind === 'template')) return false;
    return !FREE_TEXT_KINDS.has(kind) && !UNTYPED_KINDS.has(kind);
  }
}

/**
 * V8 interns property keys and compares interned strings by address. That matters because rules compare tag kinds very
 * often.
 */
function intern(text: string): string {
  return Object.keys({ [text]: true })[0] as string;
}

function toPreference(value: TagNamePreference): Preference {
  const { replacement, message } = typeof value === 'object' ? value : { replacement: value, message: undefined };
  return { replacement: replacement === false || replacement === '' ? undefined : replacement, message };
}
