/**
 * Reads enumaps from saves and other outside data. Examples assume `import { decoder } from 'enumap/Decoder'`.
 *
 * @module Decoder
 */
export { decoder, type Decoder, type Options } from './decoder/decoder.js'
export type { Fault, Validator } from './decoder/validator.js'
