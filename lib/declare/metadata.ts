interface MetadataApi {
  getOwnMetadata?(key: string, target: object, field: string | symbol): unknown;
}

const reflect = Reflect as MetadataApi;

// An application's own copy is left alone: loading a second one over it could hide what it has stored.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- a conditional, synchronous load; the build inlines it
if (!reflect.getOwnMetadata) require('reflect-metadata/lite');

/**
 * The type that `emitDecoratorMetadata` recorded for a field. It is read while the field is decorated,
 * because a copy of reflect-metadata that loads later may replace the one that holds it.
 */
export function designTypeOf(target: object, field: string | symbol): unknown {
  return reflect.getOwnMetadata?.('design:type', target, field);
}
