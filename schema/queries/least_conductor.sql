-- The curve of least conductor with each group. SQLite takes a and b from the row of the minimum.
-- A conductor past 64 bits is text, which counts as larger than any integer.
SELECT structure, min(conductor(a, b)) AS conductor, minimal_model(a, b) AS minimal_model, a, b
FROM torsion
WHERE minimal
GROUP BY structure
ORDER BY torsion_order, structure;
