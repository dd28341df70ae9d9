import yargs from 'yargs';

console.log(yargs(process.argv.slice(2)).option('name', { type: 'string' }).parseSync());
