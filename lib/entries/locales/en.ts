// The entry `classargs/locales/en`.
export { en } from '../../locales/en/en';
