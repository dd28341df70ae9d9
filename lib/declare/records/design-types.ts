// The types that `emitDecoratorMetadata` records. Compiled code hands them to `Reflect.metadata`, if there is one.
import { onDemand } from '../../host/on-demand';

type Field = string | symbol;
type Metadata = (key: string, value: unknown) => (target: object, field: Field) => unknown;

interface MetadataApi {
  metadata?: Metadata;
  defineMetadata?(key: string, value: unknown, target: object, field: Field): void;
  getMetadata?(key: string, target: object, field: Field): unknown;
  getOwnMetadata?(key: string, target: object, field: Field): unknown;
}

declare const CLASSARGS_METADATA: boolean | undefined;

const reflect = Reflect as MetadataApi;
const polyfill = onDemand(() =>
  typeof CLASSARGS_METADATA === 'undefined' || CLASSARGS_METADATA
    ? (require('./reflect-polyfill') as typeof import('./reflect-polyfill'))
    : undefined,
);

/** The type that was last handed over. Compiled code does that right before it calls the field's decorators. */
let latest: { readonly target: object; readonly field: Field; readonly type: unknown } | undefined;

/**
 * A `Reflect.metadata` that also notes the type here, because the application's polyfill is incomplete and may not
 * store the type or give it back.
 */
function watching(theirs: Metadata | undefined): Metadata {
  return (key, value) => (target, field) => {
    if (key === 'design:type') latest = { target, field, type: value };
    return theirs ? theirs(key, value)(target, field) : reflect.defineMetadata?.(key, value, target, field);
  };
}

function settle(value: Metadata | undefined): void {
  Reflect.defineProperty(Reflect, 'metadata', { value, writable: true, configurable: true });
}

// Only a read of `Reflect.metadata` loads reflect-metadata. An application's own polyfill is left alone,
// because a second one over it could hide what it has stored. Where Reflect is frozen, nothing is defined.
function watchReflect(): void {
  if (!('metadata' in Reflect)) {
    Reflect.defineProperty(Reflect, 'metadata', {
      configurable: true,
      set: settle,
      get() {
        const isBegun = Object.getOwnPropertyNames(Reflect).some((name) => name.includes('Metadata'));
        settle(isBegun ? watching(undefined) : undefined);
        if (!isBegun) polyfill()?.installPolyfill();
        return reflect.metadata;
      },
    });
  } else if (
    !reflect.getOwnMetadata &&
    !reflect.getMetadata &&
    !Object.getOwnPropertyDescriptor(Reflect, 'metadata')?.get
  ) {
    settle(watching(reflect.metadata));
  }
}

if (typeof CLASSARGS_METADATA === 'undefined' || CLASSARGS_METADATA) watchReflect();

/**
 * Call this while the field is being decorated: a polyfill that loads later may replace the polyfill that holds the
 * type.
 */
export function designTypeOf(target: object, field: Field): unknown {
  if (latest?.target === target && latest.field === field) return latest.type;
  return reflect.getOwnMetadata
    ? reflect.getOwnMetadata('design:type', target, field)
    : reflect.getMetadata?.('design:type', target, field);
}
