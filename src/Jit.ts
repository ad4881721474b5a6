/** Faster updates through generated code. No other entry point imports this one. */
export { jit } from './jit/jit.js'
