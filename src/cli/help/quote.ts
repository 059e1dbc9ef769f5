/** One word for bash, zsh or fish. Fish reads a backslash even within single quotes, so that goes outside them. */
export function quote(word: string): string {
  return /^[\w.,+-]+$/.test(word) ? word : `'${word.replace(/['\\]/g, "'\\$&'")}'`;
}

/** A word that is to be read by the shell once more. */
export function escape(word: string): string {
  return word.replace(/[^\w.,+-]/g, "\\$&");
}
