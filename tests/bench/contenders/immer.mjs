import { produce } from 'immer'
import { setUpWith } from './drafts.mjs'

export { toRecord } from './records.mjs'

export const setUp = setUpWith(produce)
