/** Its constructor returns its argument, so a subclass puts its `#private` fields on that object. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- the constructor is the point
export class PrivateFieldsOn {
  constructor(self: object) {
    return self
  }
}
