import { classargs } from 'classargs/vite';

export default { plugins: [classargs()] };
