"""Tables and worksheets from spreadsheets, and back."""
