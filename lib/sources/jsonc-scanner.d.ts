// The package's main file also builds the tables of its formatter, which a program would pay for as it loads.
declare module 'jsonc-parser/lib/esm/impl/scanner.js' {
  export { createScanner } from 'jsonc-parser';
}
