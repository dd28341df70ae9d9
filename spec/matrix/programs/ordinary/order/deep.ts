console.log('deep');
export const deep = 'shared';
