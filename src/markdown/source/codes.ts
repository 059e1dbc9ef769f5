/** Character codes, for the loops in which comparing strings would cost time. The compiler puts in their values. */
export const enum CharCode {
  tab = 9,
  newline = 10,
  space = 32,
  zero = 48,
  nine = 57,
  questionMark = 63,
  backslash = 92,
}
