import { createPartRule } from '../rule-helpers/tags/tag-parts.js';

export default createPartRule('property', 'description', { presets: ['recommended', 'all', 'requirements'] });
