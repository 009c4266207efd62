"""The functions live in Excel for Windows: xlwings UDFs, their VBA wrappers and the set-up."""
