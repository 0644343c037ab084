import { createPartRule } from '../rule-helpers/tags/tag-parts.js';

export default createPartRule('yields', 'description', { presets: ['all'] });
