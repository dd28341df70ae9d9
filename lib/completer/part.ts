// The completer, as a program reaches it. Loads on demand.
export { candidatesNow } from './candidates';
export { runCompleter, runCompleterAndExit } from './completer';
