// What each thing that `Type` takes means to the compiler.

/** The type of `Integer`. */
export interface IntegerType {
  readonly '~type': 'integer';
}

/** What `MapOf` returns. */
export interface MapType<Of> {
  readonly '~type': 'map';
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
  | UrlClass
  | StandardSchema
  | { readonly [member: string]: string | number };

/** Everything that `Type` takes. */
export type ValueType = ScalarType | readonly [ScalarType] | readonly [readonly [ScalarType]] | MapType<ScalarType>;

export type Shape = 'single' | 'list' | 'lists' | 'map';

export type ShapeOf<Type> = Type extends readonly [readonly [unknown]]
  ? 'lists'
  : Type extends readonly [unknown]
    ? 'list'
    : Type extends MapType<unknown>
      ? 'map'
      : 'single';

/** The scalar type inside a collection type. */
export type ScalarIn<Type> = Type extends readonly [infer Inner]
  ? ScalarIn<Inner>
  : Type extends MapType<infer Of>
    ? Of
    : Type;

export type ValueOf<Scalar> =
  Scalar extends StandardSchema<unknown, infer Output>
    ? Output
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
  map: Map<string, Value>;
}[Of];

/** What one assignment or append adds to a field of this shape. */
export type Item<Of extends Shape, Value> = {
  single: Value;
  list: Value;
  lists: Value[];
  map: [key: string, value: Value];
}[Of];

/** False for a schema that would refuse every text. */
export type AdmitsText<Scalar> =
  Scalar extends StandardSchema<infer Input>
    ? string extends Input
      ? true
      : [Extract<Input, string>] extends [never]
        ? false
        : true
    : true;
