import { createPartRule } from '../rule-helpers/tags/tag-parts.js';

export default createPartRule('yields', 'type', {
  presets: ['recommended', 'all', 'requirements'],
  exceptPresets: ['recommended-tsdoc'],
});
