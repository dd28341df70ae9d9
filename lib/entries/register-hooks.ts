// The file that `classargs/register` gives to `module.register`.
export { initialize, load } from '../build/register/async-hooks';
