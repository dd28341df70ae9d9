// The entry `classargs/values`.
export { InputFile } from '../values/files/input-file';
export { OutputFile } from '../values/files/output-file';
export { ByteSize } from '../values/quantities/byte-size';
export { Duration } from '../values/quantities/duration';
