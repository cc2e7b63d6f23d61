"""Buildings, specimens and worked cases that the tests share with the validation page and the other scripts."""
