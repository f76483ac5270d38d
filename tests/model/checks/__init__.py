"""The commands that hold stored values and the product against the model."""
