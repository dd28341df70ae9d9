import '../deep';
import { state } from '../third';

console.log('two');
export default state;
