// The entry `classargs/locales/zh-cn`.
export { zhCN } from '../../locales/zh-cn';
