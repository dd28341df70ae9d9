/** A word that completion offers, or that a question suggests. */
export type Candidate = string | { readonly value: string; readonly description?: string | undefined };
