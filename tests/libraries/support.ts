// Each file here tries the manual's advice for one library, and the use that it warns of. `npm run check:package`
// compiles and runs them.
import * as EM from 'enumap'

export const Pool = EM.schema(['health', 'mana'])
export type Stats = EM.Enumap<typeof Pool, number>
export type Fields = EM.RecordOf<typeof Pool, number>

export const stats: Stats = EM.fromTuple(Pool)([10, 4])
