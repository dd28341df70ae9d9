import '../deep';
import { state } from '../third';

console.log('one');
export default state;
