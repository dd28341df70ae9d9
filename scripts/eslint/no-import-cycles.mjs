// An ESLint rule: no file may reach itself through its imports. Types, `import()` and `require` count too.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

/** The TypeScript files that a file's text names, each with the offset of its specifier. */
function importsIn(path, text) {
  return ts
    .preProcessFile(text, true, true)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ file: resolve(dirname(path), `${fileName}.ts`), offset: pos }))
    .filter(({ file }) => existsSync(file));
}

/** The files on a way from `file` to `goal`, both included; undefined if there is none. */
function routeBetween(file, goal, visited) {
  if (file === goal) return [goal];
  if (visited.has(file)) return undefined;
  visited.add(file);
  for (const next of importsIn(file, readFileSync(file, 'utf8'))) {
    const route = routeBetween(next.file, goal, visited);
    if (route) return [file, ...route];
  }
  return undefined;
}

export const noImportCycles = {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      const visited = new Set();
      for (const { file, offset } of importsIn(filename, sourceCode.text)) {
        const route = routeBetween(file, filename, visited);
        const names = route?.map((each) => relative(context.cwd, each)).join(' -> ');
        if (route) context.report({ loc: sourceCode.getLocFromIndex(offset), message: `An import circle: ${names}` });
      }
    },
  }),
};
