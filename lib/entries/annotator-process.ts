// The Node process that `classargs/register` starts under Bun, for TypeScript 7.
import { serveAnnotations } from '../build/register/annotator-process';

serveAnnotations();
