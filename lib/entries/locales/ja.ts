// The entry `classargs/locales/ja`.
export { ja } from '../../locales/ja';
