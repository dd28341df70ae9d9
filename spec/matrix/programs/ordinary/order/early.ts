console.log('early');
