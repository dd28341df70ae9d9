// The entry `classargs/ts-jest`, for `astTransformers.before`.
export { factory, transformerName as name, transformerVersion as version } from '../build/plugins/jest-transformer';
