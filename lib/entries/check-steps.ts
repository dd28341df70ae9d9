// The steps of `classargs check`, for the laws that try thousands of programs without a build of each. It is no public entry.
export { compareInterfaces } from '../build/check/compare/compare';
export { callsIn } from '../build/check/examples/calls';
export { replicaForExamples } from '../build/check/examples/declared-examples';
export { faultOfCall } from '../build/check/examples/judge-call';
export { interfaceIn, interfaceText } from '../build/check/interface/interface-file';
export { surveyOf } from '../build/check/survey';
