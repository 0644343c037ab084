// Facts about tags that no setting changes. A tag's `kind` is its name with aliases resolved.

export const MODES = ['typescript', 'jsdoc', 'closure', 'permissive'] as const;
export type Mode = (typeof MODES)[number];

export function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

export const KIND_OF_ALIAS: ReadonlyMap<string, string> = new Map([
  ['arg', 'param'],
  ['argument', 'param'],
  ['const', 'constant'],
  ['constructor', 'class'],
  ['defaultvalue', 'default'],
  ['desc', 'description'],
  ['emits', 'fires'],
  ['exception', 'throws'],
  ['extends', 'augments'],
  ['fileoverview', 'file'],
  ['func', 'function'],
  ['host', 'external'],
  ['method', 'function'],
  ['overview', 'file'],
  ['prop', 'property'],
  ['return', 'returns'],
  ['typeParam', 'template'],
  ['var', 'member'],
  ['virtual', 'abstract'],
  ['yield', 'yields'],
]);

const JSDOC_KINDS = words(`
  abstract access alias async augments author borrows callback class classdesc constant constructs copyright default
  deprecated description enum event example exports external file fires function generator global hideconstructor
  ignore implements inheritdoc inheritDoc inner instance interface kind lends license listens member memberof memberof!
  mixes mixin modifies module name namespace override package param private property protected public readonly requires
  returns see since static summary this throws todo tutorial type typedef variation version yields
`);
const TSDOC_KINDS = words(`
  alpha beta decorator defaultValue eventProperty experimental packageDocumentation privateRemarks remarks sealed
`);
const TYPEDOC_KINDS = words(`
  category categoryDescription disableGroups document expand expandType group groupDescription hidden hideCategories
  hideGroups inline inlineType mergeModuleWith preventExpand preventInline primaryExport showCategories showGroups
  sortStrategy useDeclaredType
`);
const CLOSURE_KINDS = words(`
  closurePrimitive customElement define dict export expose externs final idGenerator implicitCast meaning
  mixinClass mixinFunction ngInject noalias nocollapse nocompile noinline nosideeffects owner polymer polymerBehavior
  preserve record struct suppress typeSummary unrestricted wizaction
`);
const TYPESCRIPT_KINDS = words('internal overload satisfies');

const WITH_TEMPLATES = [...JSDOC_KINDS, ...TSDOC_KINDS, ...TYPEDOC_KINDS, 'import', 'jsx', 'template'];
const ALL_KINDS = new Set([...WITH_TEMPLATES, ...TYPESCRIPT_KINDS, ...CLOSURE_KINDS]);

export const KINDS_BY_MODE: Readonly<Record<Mode, ReadonlySet<string>>> = {
  jsdoc: JSDOC_KINDS,
  typescript: new Set([...WITH_TEMPLATES, ...TYPESCRIPT_KINDS]),
  closure: new Set([...WITH_TEMPLATES, ...CLOSURE_KINDS].filter((kind) => kind !== 'inheritdoc')),
  permissive: ALL_KINDS,
};

/** Tags whose text is prose or code from the first character, braces included. */
export const FREE_TEXT_KINDS = words('default description example file license see summary');

/** Tags whose first word is a name or a namepath. */
export const NAMED_KINDS = words(`
  alias augments borrows callback class constant constructs enum event exports external fires function implements
  interface lends listens member memberof memberof! mixes mixin module name namespace param property requires template
  this tutorial typedef
`);

/** Tags whose braces hold no type, in any mode. */
export const UNTYPED_KINDS = words(`
  constructs external fires function import interface listens mixin requires suppress tutorial
`);

/** Tags whose braces hold a type only for Closure. */
export const CLOSURE_TYPED_KINDS = words('export exports package private protected public static');

const COMPILER_TAG_NAMES = words(`
  arg argument augments callback class constructor deprecated enum exception extends implements import internal jsx
  jsxFrag jsxImportSource jsxRuntime overload override param private prop property protected public readonly return
  returns satisfies template this throws type typedef
`);

/** The kind that TypeScript gives a tag, whatever the settings, or `undefined` if it ignores the tag. */
export function compilerKindOf(tagName: string): string | undefined {
  return COMPILER_TAG_NAMES.has(tagName) ? (KIND_OF_ALIAS.get(tagName) ?? tagName) : undefined;
}

const TYPED_FOR_COMPILER = words(
  'augments callback enum implements param property returns satisfies template this type typedef',
);

/** Whether the compiler uses the tag to type the code. */
export function isReadAsType({ kind }: { readonly kind: string }): boolean {
  return TYPED_FOR_COMPILER.has(kind);
}

/** The tags that TypeScript reads as a member's visibility. */
export const ACCESS_KINDS = words('private protected public');

/** The inline tags whose target is a name or a URL. */
export const LINK_TAGS = words('link linkcode linkplain');
