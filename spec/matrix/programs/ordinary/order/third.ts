console.log('third');
export const state = {};
