// Run by dist/register.mjs, which can wait for it.
export { register } from '../build/register/register';
