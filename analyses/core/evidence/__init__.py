"""From test data, histories and runs to sizes, sensitivities and nominal values."""
