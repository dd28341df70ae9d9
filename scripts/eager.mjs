// V8 skims a function when it loads a file, and parses it again at its first call. One in parentheses it compiles at
// once, and only those get into Node's compile cache. So the functions that a typical run calls are put in parentheses.
// That nearly halves a start from the compile cache.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

/** Runs the typical program on `entry` with these words, and rewrites the loaded files whose path matches. */
export function compileEagerly(entry, words, pattern) {
  const folder = mkdtempSync(join(tmpdir(), 'classargs-'));
  try {
    execFileSync(process.execPath, ['scripts/typical-run.mjs', entry, ...words], {
      env: { NODE_V8_COVERAGE: folder, CLASSARGS_REPLY: 'bash' },
    });
    const { result } = JSON.parse(readFileSync(join(folder, readdirSync(folder)[0]), 'utf8'));
    for (const { url, functions } of result.filter((script) => pattern.test(script.url))) {
      const called = new Set(
        functions.flatMap(({ ranges: [{ count, startOffset }] }) => (count > 0 ? startOffset : [])),
      );
      writeFileSync(fileURLToPath(url), rewritten(readFileSync(fileURLToPath(url), 'utf8'), called));
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** `called` has the offsets at which functions start. */
function rewritten(text, called) {
  const file = ts.createSourceFile('file.js', text, ts.ScriptTarget.Latest, true);
  const isCalled = (node) => called.has(node.getStart());
  const usesThis = (node) => node.kind === ts.SyntaxKind.ThisKeyword || ts.forEachChild(node, usesThis);

  function inside(node) {
    let result = '';
    let at = node.getStart();
    ts.forEachChild(node, (child) => {
      result += text.slice(at, child.getStart()) + outer(child);
      at = child.end;
    });
    return result + text.slice(at, node.end);
  }

  function outer(node) {
    if (ts.isBlock(node) && node.statements.some(startsModule)) return `{${statements(node)}\n}`;
    if (ts.isFunctionExpression(node) && isCalled(node)) return `(${inside(node)})`;
    if (!ts.isArrowFunction(node) || !isCalled(node) || node.modifiers || usesThis(node)) return inside(node);
    const body = ts.isBlock(node.body) ? inside(node.body) : `{ return ${outer(node.body)}; }`;
    return `(function (${node.parameters.map(inside).join(', ')}) ${body})`;
  }

  const trivia = (node) => text.slice(node.pos, node.getStart());
  const startsModule = (node) => /^\/\/ \S+$/m.test(trivia(node));

  /** A declaration becomes a constant, which is not hoisted, so it moves to the head of its module. */
  function statements(block) {
    const modules = [];
    for (const node of block.statements) {
      const isFirst = modules.length === 0 || startsModule(node);
      if (isFirst) modules.push({ head: trivia(node), functions: [], rest: [] });
      const { functions, rest } = modules.at(-1);
      if (ts.isFunctionDeclaration(node) && isCalled(node))
        functions.push(`const ${node.name.text} = (${inside(node)});`);
      else rest.push(outer(node));
    }
    return modules.map(({ head, functions, rest }) => head + [...functions, ...rest].join('\n')).join('');
  }

  return statements(file) + trivia(file.endOfFileToken);
}
