// Text that is pasted from a document may hold characters that take no room, such as a direction mark.
const INVISIBLE = /[\u007f-\u009f\u00ad\u061c\u180e\u200b-\u200f\u202a-\u202e\u2060-\u206f\u3164\ufeff]|\ufe0f/g

const codePointOf = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')

/** The message, with each invisible character written as in `<U+200E>`. */
export const namingInvisible = (message: string): string =>
  message.replace(INVISIBLE, (character) => `<U+${codePointOf(character)}>`)
