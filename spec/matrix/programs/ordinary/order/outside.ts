export { count } from '@local/import-only';
