const shared = {
  testEnvironment: 'node',
  transform: { '\\.ts$': ['ts-jest', { tsconfig: 'spec/tsconfig.json' }] },
  modulePathIgnorePatterns: [
    '<rootDir>/bench/',
    '<rootDir>/spec/matrix/toolchains/',
    '<rootDir>/examples/',
    '<rootDir>/template/',
    '<rootDir>/spec/support/fixtures/released-project/',
  ],
  globalSetup: '<rootDir>/spec/support/build-package.js',
};

/** These tests run what ships. */
const onBuiltPackage = {
  ...shared,
  moduleNameMapper: { '^classargs$': '<rootDir>/dist/index.js', '^classargs/(.*)$': '<rootDir>/dist/$1.js' },
  setupFilesAfterEnv: ['<rootDir>/spec/support/save-coverage.js'],
};

module.exports = {
  // Generous, because tests start real shells and compilers. No test asserts on time.
  testTimeout: 300_000,
  // The main process only waits for the workers.
  maxWorkers: '100%',
  projects: [
    {
      ...onBuiltPackage,
      displayName: 'quick',
      testMatch: ['<rootDir>/spec/**/*.spec.ts'],
      testPathIgnorePatterns: ['<rootDir>/spec/matrix/', '\\.slow\\.spec\\.ts$'],
    },
    { ...onBuiltPackage, displayName: 'slow', testMatch: ['<rootDir>/spec/**/*.slow.spec.ts'] },
    {
      ...shared,
      displayName: 'matrix',
      testMatch: ['<rootDir>/spec/matrix/*.spec.ts'],
      globalSetup: '<rootDir>/spec/matrix/install-toolchains.js',
    },
  ],
};
