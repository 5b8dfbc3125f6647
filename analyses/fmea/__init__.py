"""FMEA worksheets and risk registers: storage, pages and API."""
