export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.js'],
  // The sample projects have tests of their own.
  modulePathIgnorePatterns: ['<rootDir>/__tests__/projects/'],
  roots: ['src', '__tests__'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['ts-jest', { useESM: true }] },
  // Most tests wait for processes, and one starts twenty at once.
  maxWorkers: '100%',
  testTimeout: 300_000,
  collectCoverageFrom: ['src/**/*.ts'],
  coverageProvider: 'v8',
  coverageReporters: ['html', 'text-summary']
}
