import type * as E from 'fp-ts/lib/Either.js'

/** What a file holds, or what is wrong with it. */
export type Read<A> = E.Either<ReadonlyArray<string>, A>

/** A reader stops looking once it has this many faults. */
export const MAX_FAULTS = 100
