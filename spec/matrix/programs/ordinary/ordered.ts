import './order/first';
import './order/second';
import { state } from './order/third';
import { run } from './tool';

console.log('entry');
run(async (name) => {
  const { answer } = await import('./compiled.cjs');
  const again = await import('./order/deep');
  const chosen = await import(`./order/later/${name === 'Ada' ? 'one' : 'two'}.ts`);
  console.log(answer, again.deep, chosen.default === state, (await import('./order/later/two')).default === state);
});
