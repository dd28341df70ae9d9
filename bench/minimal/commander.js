import { program } from 'commander';

console.log(program.option('--name <name>').parse().opts());
