// The entry `classargs/prompts`.
export { ask } from '../prompts/ask';
