// The entry `classargs/locales/de`.
export { de } from '../../locales/de';
