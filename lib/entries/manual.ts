// The entry `classargs/manual`.
export { type Describable, type ManPageOptions, manPages, markdown } from '../help/manual/manuals';
