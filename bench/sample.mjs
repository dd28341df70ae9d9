// One measurement in a process of its own: node sample.mjs WORK PROGRAM [SIZE]. Prints it as JSON.
const [work, program, size] = process.argv.slice(2);

// Through JSON, so that the strings are flat, as those of process.argv are: V8 copies a joined one at its first read.
const files = (length) => JSON.parse(JSON.stringify(Array.from({ length }, (_, at) => `file${at}.ts`)));
const entries = size ? files(Number(size)) : ['a.ts', 'b.ts'];
const line = ['build', ...entries, '-v', '-j', '4', '--format=cjs', '--minify', '--out', 'lib'];

const started = performance.now();
const { parse } = await import(program);
let result;
let measured;

if (work === 'cold') {
  result = parse(line);
  if (result instanceof Promise) result = await result;
  measured = { time: performance.now() - started };
} else if (work === 'warm') {
  const isAsync = parse(line) instanceof Promise;
  const timeOfCalls = async (milliseconds) => {
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < milliseconds; calls += 50) {
      for (let at = 0; at < 50; at++) result = isAsync ? await parse(line) : parse(line);
    }
    return (performance.now() - start) / calls;
  };
  await timeOfCalls(300);
  measured = { time: await timeOfCalls(300) };
} else if (work === 'positionals') {
  const start = performance.now();
  result = parse(line);
  measured = { time: performance.now() - start };
} else {
  globalThis.gc();
  const heap = process.memoryUsage().heapUsed;
  result = parse(line);
  measured = { memory: process.memoryUsage().heapUsed - heap };
}

if (JSON.stringify(result) !== JSON.stringify(['build', entries, 4, 'cjs', 'lib', true, true])) {
  throw new Error(`${program} misread the line: ${JSON.stringify(result).slice(0, 200)}`);
}
console.log(JSON.stringify(measured));
