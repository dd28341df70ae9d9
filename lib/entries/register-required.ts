// What `node --require classargs/register` gets. The hook has to wait for its peers, which `require` cannot.
throw new Error('classargs/register cannot be required. Run: node --import classargs/register FILE');
