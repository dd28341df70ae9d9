// What the build makes of this script: see scripts/bundle/plugins.mjs.
declare module 'reflect-metadata/lite' {
  export default function install(): void;
}
