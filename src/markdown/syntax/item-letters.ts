// Apart from the tables, so that the dialects' data loads without them.
const ROMAN = "(?=[mdclxvi]{2})m*(?:cm)?d?(?:cd)?c*(?:xc)?l?(?:xl)?x*(?:ix)?v?(?:iv)?i*";
/** A letter, a Roman numeral, or the `#` that stands for any number. */
export const ITEM_LETTERS = ["[a-zA-Z#]", ROMAN, ROMAN.toUpperCase()].join("|");
