-- Added to schema/database.sql by `--store all`.

CREATE TABLE trivial (
  a INTEGER NOT NULL, b INTEGER NOT NULL,
  reduction INTEGER NOT NULL,
  PRIMARY KEY (a, b)
) WITHOUT ROWID;

CREATE VIEW curves AS
SELECT * FROM torsion
UNION ALL
SELECT a, b, CAST('[]' AS TEXT), CAST(1 AS INTEGER), '[]',
       CAST(abs(reduction) / 64 * 2 + 3 AS INTEGER),
       CAST(abs(reduction) / 64 * 2 + 36 - abs(reduction) % 64 AS INTEGER),
       CAST(reduction > 0 AS INTEGER)
FROM trivial;
