import { timelog } from './cli';
import { Journal } from './journal';

void timelog({ journal: new Journal(), now: () => new Date() }).main();
