"""Sources cut text, workbooks and data into grids of cells."""
