const shared = {
  testEnvironment: 'node',
  // get-east-asian-width is an ES module, so it is compiled too.
  transform: { '\\.ts$|get-east-asian-width/.*\\.js$': ['ts-jest', { tsconfig: 'spec/tsconfig.json' }] },
  transformIgnorePatterns: ['/node_modules/(?!get-east-asian-width)'],
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/bench/', '<rootDir>/spec/matrix/toolchains/'],
  globalSetup: '<rootDir>/spec/support/build-package.js',
};

module.exports = {
  // Generous, because tests start real shells and compilers. No test asserts on time.
  testTimeout: 300_000,
  collectCoverageFrom: ['lib/**/*.ts', 'completion/**/*.ts'],
  coverageReporters: ['text-summary', 'lcov'],
  coverageThreshold: { global: { branches: 95 } },
  projects: [
    {
      ...shared,
      displayName: 'spec',
      testMatch: ['<rootDir>/spec/**/*.spec.ts'],
      testPathIgnorePatterns: ['<rootDir>/spec/matrix/'],
      moduleNameMapper: {
        '^classargs$': '<rootDir>/lib/index.ts',
        '^classargs/esbuild$': '<rootDir>/lib/build/plugin.ts',
        '^classargs/(manual|reflected)$': '<rootDir>/lib/$1.ts',
      },
    },
    { ...shared, displayName: 'matrix', testMatch: ['<rootDir>/spec/matrix/*.spec.ts'] },
  ],
};
