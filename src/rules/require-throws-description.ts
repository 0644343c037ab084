import { createPartRule } from '../rule-helpers/tags/tag-parts.js';

export default createPartRule('throws', 'description', { presets: ['all'] });
