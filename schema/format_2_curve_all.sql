-- Added to schema/format_2_curve.sql by `--store all`.

CREATE VIEW curves AS
SELECT * FROM torsion
UNION ALL
SELECT @KEY@, coalesce(ainvs, @AINVS@), CAST('[]' AS TEXT), CAST(1 AS INTEGER), '[]'
FROM trivial;
