"""One whole wave-energy converter. Each module adds one part of it, and `building.STEPS` lists them."""
