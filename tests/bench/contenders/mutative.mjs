import { create } from 'mutative'
import { setUpWith } from './drafts.mjs'

export { toRecord } from './records.mjs'

// As it comes, which does not freeze.
export const setUp = setUpWith(create)
