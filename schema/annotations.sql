-- What `annotate` adds to a file of any format. A release that does not know it passes it over.

-- One row for each stored column. `source` is 'ectors' for a quantity, which `definition` then
-- describes, and 'gp' for the expression in `definition`. `made_by` lists programs with their
-- versions.
CREATE TABLE annotation_columns (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL UNIQUE COLLATE NOCASE,
  source TEXT NOT NULL CHECK (source IN ('ectors', 'gp')),
  definition TEXT NOT NULL,
  made_by TEXT NOT NULL
);

-- The cells of the column with the id N are in a table annotation_N. It has the key of the rows, and
-- then `_value` and `_reason`. A cell with a reason has no value, and `_value` then holds the seconds
-- after which it timed out or the message with which it failed. A row that was not asked has no cell.
-- The table of a column from gp also has `_type`, unless release 1.3.0 alone has written it. For a
-- value that is kept as text, that is 'string', or 'expression' if gp reads the text as the value.
-- The views `annotated` and `missing_values` join these tables to the rows.
