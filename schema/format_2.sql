-- Format 2 of an ectors database, less its tables of curves. docs/database.md describes it; every
-- later release must open it. A count past 64 bits is decimal text, so its column has no type.
-- The columns of bounds are NAME_min and NAME_max for each parameter, such as a and b.

-- One row.
CREATE TABLE summary (
  store TEXT NOT NULL CHECK (store IN ('nontrivial', 'all')),
  singular_pairs NOT NULL,
  min_order INTEGER NOT NULL,
  curve TEXT,
  parameters TEXT NOT NULL
);

CREATE TABLE counts (
  id INTEGER PRIMARY KEY,
  structure TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  torsion_order INTEGER NOT NULL,
  count NOT NULL,
  minimal_count
);

CREATE VIEW frequencies AS
SELECT structure, name, torsion_order, count, minimal_count,
       CAST(count AS REAL) / max(1, (SELECT total(count) FROM counts)) AS fraction,
       torsion_order >= (SELECT min_order FROM summary) AS stored
FROM counts ORDER BY id;

CREATE TABLE coverage (@BOUNDS@);

CREATE TABLE requested (@BOUNDS@);

-- The coverage again, in parts of bounded size, each with its counts: `count` and `minimal_count`
-- for each row of `counts`, between commas. No rows could tell a merge these.
CREATE TABLE pieces (@BOUNDS@, counts TEXT NOT NULL);

CREATE TABLE runs (
  id INTEGER PRIMARY KEY,
  version TEXT NOT NULL,
  arguments TEXT NOT NULL,
  start TEXT NOT NULL,
  "end" TEXT,
  engine TEXT NOT NULL,
  outcome TEXT
);
