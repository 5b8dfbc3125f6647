"""FMEA worksheets and risk registers."""
