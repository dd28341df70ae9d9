// What each thing that `Type` takes means to the compiler.
import type { DefinedType } from '../../contract/type-definition';

/** The type of `Integer`. */
export interface IntegerType {
  readonly '~type': 'integer';
}

/** What `MapOf` returns. */
export interface MapType<Of> {
  readonly '~type': 'map';
  readonly of: Of;
}

/** What `SetOf` returns. */
export interface SetType<Of> {
  readonly '~type': 'set';
  readonly of: Of;
}

/** What `RecordOf` returns. */
export interface RecordType<Of> {
  readonly '~type': 'record';
  readonly of: Of;
}

/** What `TupleOf` returns. */
export interface TupleType<Of> {
  readonly '~type': 'tuple';
  readonly of: Of;
}

/** The part of the Standard Schema interface that is read here. */
export interface StandardSchema<Input = unknown, Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

// Looked up, so that these declarations compile without DOM or Node types.
type UrlClass = typeof globalThis extends { URL: infer Found } ? Found : never;
export type Url = UrlClass extends { prototype: infer Instance } ? Instance : never;

/** A type of one value. */
export type ScalarType =
  | ((text: string) => unknown)
  | IntegerType
  | { readonly '~type': 'defined'; readonly of: object }
  | UrlClass
  | StandardSchema
  | { readonly [member: string]: string | number };

/** Everything that `Type` takes. */
export type ValueType =
  | ScalarType
  | readonly [ScalarType | TupleType<readonly ScalarType[]>]
  | readonly [readonly [ScalarType]]
  | MapType<ScalarType>
  | SetType<ScalarType>
  | RecordType<ScalarType>
  | TupleType<readonly ScalarType[]>;

/** A tuple is one value, made of several words. */
export type Shape = 'single' | 'list' | 'lists' | 'set' | 'map' | 'record';

export type ShapeOf<Type> = Type extends readonly [readonly [unknown]]
  ? 'lists'
  : Type extends readonly [unknown]
    ? 'list'
    : Type extends { readonly '~type': infer Kind extends 'map' | 'set' | 'record' }
      ? Kind
      : 'single';

/** The scalar type inside a collection type. */
export type ScalarIn<Type> = Type extends readonly [infer Inner]
  ? ScalarIn<Inner>
  : Type extends { readonly '~type': 'map' | 'set' | 'record'; readonly of: infer Of }
    ? Of
    : Type;

export type ValueOf<Scalar> =
  Scalar extends TupleType<infer Of> ? { -readonly [At in keyof Of]: WordValue<Of[At]> } : WordValue<Scalar>;

type WordValue<Scalar> =
  Scalar extends StandardSchema<unknown, infer Output>
    ? Output
    : Scalar extends DefinedType<infer Defined>
      ? Defined
      : Scalar extends IntegerType
        ? number
        : Scalar extends DateConstructor
          ? Date
          : Scalar extends BooleanConstructor
            ? boolean
            : Scalar extends UrlClass
              ? Url
              : Scalar extends (text: string) => infer Result
                ? Result
                : Scalar[keyof Scalar & string];

/** What a field of this shape holds. */
export type Shaped<Of extends Shape, Value> = {
  single: Value;
  list: Value[];
  lists: Value[][];
  set: Set<Value>;
  map: Map<string, Value>;
  record: Record<string, Value>;
}[Of];

/** What one assignment or append adds to a field of this shape. */
export type Item<Of extends Shape, Value> = {
  single: Value;
  list: Value;
  lists: Value[];
  set: Value;
  map: [key: string, value: Value];
  record: [key: string, value: Value];
}[Of];

/** False for a schema that would refuse every text. */
export type AdmitsText<Scalar> =
  Scalar extends TupleType<readonly (infer Each)[]>
    ? AdmitsText<Each>
    : Scalar extends StandardSchema<infer Input>
      ? string extends Input
        ? true
        : [Extract<Input, string>] extends [never]
          ? false
          : true
      : true;
