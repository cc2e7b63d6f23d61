"""The modes, and the linear analyses that follow from them."""
