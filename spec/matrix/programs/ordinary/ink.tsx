import { Box, render, Text } from 'ink';
import React from 'react';
import { run } from './tool';

await run((name) => {
  render(
    <Box borderStyle="single" width={20}>
      <Text>Hello @{name}</Text>
    </Box>,
  ).unmount();
});
