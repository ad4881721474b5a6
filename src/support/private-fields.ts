/** A base class whose constructor returns its argument. A subclass then adds its `#private` fields to that object. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- the constructor is the point
export class PrivateFieldsOn {
  constructor(self: object) {
    return self
  }
}
