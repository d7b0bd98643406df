"""Case files: their text, their values, and the models that they describe."""
