export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Takes the samples in turns, so that a slow moment of the machine falls on all alike. Each round starts with another. */
export function medians(samplers, rounds) {
  const samples = Object.fromEntries(Object.keys(samplers).map((name) => [name, []]));
  const turns = Object.entries(samplers);
  for (let round = 0; round < rounds; round++) {
    for (const [name, sample] of turns) samples[name].push(sample());
    turns.push(turns.shift());
  }
  return Object.fromEntries(Object.entries(samples).map(([name, values]) => [name, median(values)]));
}

export function printTable(title, values, unit, scale = 1) {
  console.log(`\n${title}`);
  for (const [name, value] of Object.entries(values))
    console.log(`  ${name.padEnd(30)}${(value * scale).toFixed(2).padStart(10)} ${unit}`);
}

export function printTarget(title, ratio, limit) {
  console.log(`  ${title}: ${ratio.toFixed(2)}, target at most ${limit}: ${ratio <= limit ? 'met' : 'MISSED'}`);
}

export function printRatio(title, ratio) {
  console.log(`  ${title}: ${ratio.toFixed(2)}`);
}
