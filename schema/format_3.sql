-- What format 3 adds to the tables of format 2 for a family. A rational parameter NAME has the two
-- columns NAME_num and NAME_den wherever an integer one has the column NAME.

CREATE TABLE parameters (
  name TEXT PRIMARY KEY,
  kind TEXT NOT NULL CHECK (kind IN ('integer', 'rational'))
);
