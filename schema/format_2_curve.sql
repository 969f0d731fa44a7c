-- The tables of curves of format 2, for a family, which are the key of each.
-- `ainvs` is NULL where the view can compute it within 64 bits and the coordinates are integers of
-- 64 bits. Otherwise the coordinates are JSON text: an integer, or a fraction in quotes.

CREATE TABLE trivial (@COLUMNS@, ainvs TEXT, PRIMARY KEY (@KEY@)) WITHOUT ROWID;

CREATE TABLE order_two (
  @COLUMNS@,
  ainvs TEXT,
  _x1 NOT NULL,
  _y1 NOT NULL,
  PRIMARY KEY (@KEY@)
) WITHOUT ROWID;

CREATE TABLE full_two_torsion (
  @COLUMNS@,
  ainvs TEXT,
  _x1 NOT NULL,
  _y1 NOT NULL,
  _x2 NOT NULL,
  _y2 NOT NULL,
  PRIMARY KEY (@KEY@)
) WITHOUT ROWID;

CREATE TABLE higher_torsion (
  @COLUMNS@,
  ainvs TEXT,
  structure TEXT NOT NULL,
  torsion_order INTEGER NOT NULL,
  _x1 NOT NULL,
  _y1 NOT NULL,
  _x2,
  _y2,
  PRIMARY KEY (@KEY@)
) WITHOUT ROWID;

CREATE INDEX higher_torsion_by_structure ON higher_torsion (structure);

CREATE VIEW torsion AS
SELECT @KEY@, coalesce(ainvs, @AINVS@) AS ainvs, structure, torsion_order, generators
FROM (
  SELECT @KEY@, ainvs, CAST('[2]' AS TEXT) AS structure, CAST(2 AS INTEGER) AS torsion_order,
         '[[' || _x1 || ',' || _y1 || ']]' AS generators
  FROM order_two
  UNION ALL
  SELECT @KEY@, ainvs, CAST('[2,2]' AS TEXT), CAST(4 AS INTEGER),
         '[[' || _x1 || ',' || _y1 || '],[' || _x2 || ',' || _y2 || ']]'
  FROM full_two_torsion
  UNION ALL
  SELECT @KEY@, ainvs, structure, torsion_order,
         '[[' || _x1 || ',' || _y1 || coalesce('],[' || _x2 || ',' || _y2, '') || ']]'
  FROM higher_torsion
);
