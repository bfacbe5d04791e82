/** From 1.13 a client disconnects over a name that is not of this form. */
export function isIdentifier(name: string): boolean {
  return /^([a-z0-9_.-]*:)?[a-z0-9_./-]*$/.test(name)
}
