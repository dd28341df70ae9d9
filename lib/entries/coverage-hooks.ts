// The file that `classargs/register` gives to `module.register` after tsx, while coverage is measured.
export { loadForCoverage as load } from '../build/register/helper-coverage';
