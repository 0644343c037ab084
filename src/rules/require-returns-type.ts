import { contextsSchema } from '../rule-factory/contexts.js';
import { objectOf } from '../rule-factory/schema.js';
import { createPartRule } from '../rule-helpers/tags/tag-parts.js';

export default createPartRule('returns', 'type', {
  presets: ['recommended', 'all', 'requirements-typescript-flavor'],
  exceptPresets: ['recommended-typescript', 'recommended-tsdoc', 'all-typescript'],
  schema: [objectOf({ contexts: contextsSchema() })],
});
