// classargs/testing: runs a program for a test.
export { runCli } from '../testing/run-cli';
