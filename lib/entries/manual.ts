// The entry `classargs/manual`.
export { configSchema } from '../help/manual/config-schema';
export { type Describable, type ManPageOptions, manPages, markdown } from '../help/manual/manuals';
