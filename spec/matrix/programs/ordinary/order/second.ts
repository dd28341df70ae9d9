import './early';
import './deep';

console.log('second');
