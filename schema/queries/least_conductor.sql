-- The curve of least conductor with each group. SQLite takes a and b from the row of the minimum.
SELECT structure, conductor(a, b) AS conductor, minimal_model(a, b) AS minimal_model, a, b
FROM (SELECT structure, torsion_order, a, b, min(sort_key(conductor(a, b)))
      FROM torsion WHERE minimal AND conductor(a, b) IS NOT NULL GROUP BY structure)
ORDER BY torsion_order, structure;
