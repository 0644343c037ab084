// With `settings.matchesPeer`, a rule that eslint-plugin-jsdoc has too stays silent where the two read a comment
// differently. The model is the same with and without the setting, so that every fix keeps its promises.
import type { DocumentedFile } from '../comments/documented-file.js';
import type { Block, Tag } from '../comments/model.js';
import { isTypeReadByPeer, partsMisreadByPeer } from '../comments/peer-reading.js';
import { SOUNDNESS_RULES } from '../settings/soundness-rules.js';
import { words } from '../settings/tag-tables.js';
import { indexAt, type Span } from '../support/span.js';
import type { Report } from './rule-definition.js';

const OWN_RULES = new Set<string>([...SOUNDNESS_RULES, 'newline-after-description', 'prefer-type-annotations']);

/** What these rules say of one tag depends on the others. */
const COMPARING_RULES = words('check-param-names check-property-names check-template-names require-template sort-tags');

/** The peer has no sections, so it counts a tag of a typedef, callback or overload for the whole block. */
const SECTION_RULES = new Set([...COMPARING_RULES, ...words('require-param require-property require-returns')]);

const TYPE_RULES = words(`
  check-types reject-any-type reject-function-type ts-method-signature-style ts-no-empty-object-type
  ts-no-unnecessary-template-expression ts-prefer-function-type type-formatting
`);

/** For each kind of tag, the rules that the peer applies only to its preferred name. */
const RULES_WITHOUT_ALIASES: ReadonlyMap<string, RegExp> = new Map([
  ['abstract', /^empty-tags$/],
  ['access', /^check-access$/],
  ['description', /^(?:match-description|require-description.*)$/],
  ['file', /^match-description$/],
  ['param', /^(?:check-param-names|require-param-.*|require-hyphen-.*)$/],
  ['property', /^(?:check-property-names|require-property-.*)$/],
  ['returns', /^require-returns(?:-.*)?$/],
  ['template', /^(?:check-template-names|require-template.*)$/],
  ['yields', /^require-yields(?:-check)?$/],
]);

/** Whether the rule has to keep silent about a problem at this place. */
export function isBeyondPeer(rule: string, file: DocumentedFile, at: Report<string>['at']): boolean {
  if (!file.settings.matchesPeer || OWN_RULES.has(rule)) return false;
  const offset = 'range' in at ? at.range[0] : at.start;
  const block = file.allBlocks[indexAt(file.allBlocks, offset, ({ start }) => start)];
  // An empty span at the start of the file is a report about the file or the config.
  const isAboutFile = 'end' in at && at.end === 0;
  return !!block && !isAboutFile && contains(block, offset) && !isReadAlike(rule, file, block, offset);
}

function isReadAlike(rule: string, file: DocumentedFile, block: Block, offset: number): boolean {
  if (block.sections.length > 1 && SECTION_RULES.has(rule)) return false;
  const tag = block.tags[indexAt(block.tags, offset, ({ start }) => start)];
  const isInTag = tag !== undefined && contains(tag, offset);
  if (isInTag && tag.type && TYPE_RULES.has(rule) && !isTypeReadByPeer(file, tag.type)) return false;
  const isSkippedAlias = ({ kind, tagName }: Tag): boolean =>
    RULES_WITHOUT_ALIASES.get(kind)?.test(rule) === true && tagName !== (file.settings.tags.nameToWrite(kind) ?? kind);
  const parts = [...partsMisreadByPeer(file, block), ...block.tags.filter(isSkippedAlias)];
  if (!isInTag || COMPARING_RULES.has(rule)) return parts.length === 0;
  // The peer reports a bracket that is not closed too.
  return parts.every((part) => !contains(part, offset) || (part === tag && tag.unclosed && rule === 'valid-types'));
}

function contains({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset < end;
}
