import * as EM from 'enumap'
import { contenderOf } from './any-enumap.mjs'

export const { setUp, toRecord } = contenderOf(EM, (keys) => EM.compact(EM.schema(keys)))
