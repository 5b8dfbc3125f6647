"""The one reader of spreadsheets: any supported file becomes sheets of cells. It knows nothing of what they mean."""
