"""Files in and out: spreadsheets, documents, and the archive of a whole project."""
