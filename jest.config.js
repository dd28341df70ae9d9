const shared = {
  testEnvironment: 'node',
  transform: { '\\.ts$': ['ts-jest', { tsconfig: 'spec/tsconfig.json' }] },
  modulePathIgnorePatterns: ['<rootDir>/bench/', '<rootDir>/spec/matrix/toolchains/', '<rootDir>/examples/'],
  globalSetup: '<rootDir>/spec/support/build-package.js',
};

module.exports = {
  // Generous, because tests start real shells and compilers. No test asserts on time.
  testTimeout: 300_000,
  // Left out: what runs only in a process of its own, and the files that are mostly inlined libraries.
  collectCoverageFrom: ['dist/*.js', '!dist/{bin,vite,ts-jest,classargs-{setup,metadata,build}}.js'],
  coverageReporters: ['text-summary', 'lcov'],
  coverageThreshold: { global: { branches: 95 } },
  projects: [
    {
      ...shared,
      displayName: 'spec',
      testMatch: ['<rootDir>/spec/**/*.spec.ts'],
      testPathIgnorePatterns: ['<rootDir>/spec/matrix/'],
      // The tests run what ships.
      moduleNameMapper: { '^classargs$': '<rootDir>/dist/index.js', '^classargs/(.*)$': '<rootDir>/dist/$1.js' },
    },
    { ...shared, displayName: 'matrix', testMatch: ['<rootDir>/spec/matrix/*.spec.ts'] },
  ],
};
