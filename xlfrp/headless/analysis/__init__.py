"""`xlfrp analyse`: the plane-stress analysis of a workbook's beam. It needs the extra `fe`."""
