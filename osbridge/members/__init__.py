"""The families of members. Each turns its entries in the model file into members of a `Structure`."""
