import { CLI } from 'classargs';

CLI(
  class {
    name = '';
  },
).main(console.log);
