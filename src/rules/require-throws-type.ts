import { createPartRule } from '../rule-helpers/tags/tag-parts.js';

export default createPartRule('throws', 'type', {
  presets: ['recommended', 'all', 'requirements'],
  exceptPresets: ['recommended-tsdoc'],
});
