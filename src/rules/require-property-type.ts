import { createPartRule } from '../rule-helpers/tags/tag-parts.js';

export default createPartRule('property', 'type', {
  presets: ['recommended', 'all', 'requirements-typescript-flavor'],
  exceptPresets: ['recommended-typescript', 'recommended-tsdoc', 'all-typescript'],
});
