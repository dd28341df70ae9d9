import { cac } from 'cac';

console.log(cac().option('--name <name>', '').parse().options);
