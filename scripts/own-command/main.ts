// The `classargs` command as `npm run check` sees it. Its classes come from the source, where their defaults are literals.
// `CLI` comes from the built package, since its source needs the package's own bundler.
import './defines';
import { CLI } from 'classargs';
import { Classargs, CLASSARGS_CONFIG } from '../../lib/build/classargs-command';

void CLI(Classargs, CLASSARGS_CONFIG).main();
