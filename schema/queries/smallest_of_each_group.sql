-- The curve of least naive height with each group. A large height is text, so length comes first.
SELECT structure, a, b, height FROM (
  SELECT *, row_number() OVER (PARTITION BY structure ORDER BY length(height), height, a, b) AS place
  FROM (SELECT structure, torsion_order, a, b, naive_height(a, b) AS height FROM torsion WHERE minimal)
) WHERE place = 1 ORDER BY torsion_order, structure;
