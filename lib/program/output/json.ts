// What `JsonArgument` needs. Loads on demand.
export { jsonFormat } from './json-format';
export { isAskedByLine } from './json-line';
