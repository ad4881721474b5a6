/** The property under which an enumap's prototype holds its layout. Every release uses this same symbol. */
export const LAYOUT = Symbol.for('enumap.v1.enumap')
