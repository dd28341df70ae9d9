interface MetadataApi {
  metadata?: unknown;
  getOwnMetadata?(key: string, target: object, field: string | symbol): unknown;
}

const reflect = Reflect as MetadataApi;

// Code compiled with emitDecoratorMetadata reads `Reflect.metadata`, and only that read loads reflect-metadata.
// An application's own copy is left alone, because a second one over it could hide what it has stored.
if (!('metadata' in Reflect)) {
  const settle = (value: unknown): void => {
    Object.defineProperty(Reflect, 'metadata', { value, writable: true, configurable: true });
  };
  Object.defineProperty(Reflect, 'metadata', {
    configurable: true,
    set: settle,
    get() {
      settle(undefined);
      // eslint-disable-next-line @typescript-eslint/no-require-imports -- the load must be both late and synchronous
      require('reflect-metadata/lite');
      return reflect.metadata;
    },
  });
}

/**
 * The type that `emitDecoratorMetadata` recorded for a field. It is read while the field is decorated,
 * because a copy of reflect-metadata that loads later may replace the one that holds it.
 */
export function designTypeOf(target: object, field: string | symbol): unknown {
  return reflect.getOwnMetadata?.('design:type', target, field);
}
