-- The curve of least naive height with each stored group. A box |a| <= 4^k, |b| <= 8^k grows until
-- it holds one; every curve of no greater height then has |a| <= 2 * 4^k and |b| <= 8^k.
WITH RECURSIVE box (structure, torsion_order, a_max, b_max, found) AS (
  SELECT structure, torsion_order, 1, 1, 0 FROM frequencies
  WHERE torsion_order > 1 AND minimal_count > 0
  UNION ALL
  SELECT structure, torsion_order, 4 * a_max, 8 * b_max, EXISTS (
    SELECT 1 FROM torsion t WHERE t.structure = box.structure AND minimal
    AND a BETWEEN -4 * a_max AND 4 * a_max AND b BETWEEN -8 * b_max AND 8 * b_max)
  FROM box WHERE NOT found AND a_max < 1e18
)
SELECT structure, a, b, height FROM (
  SELECT *, row_number() OVER (PARTITION BY structure ORDER BY sort_key(height), a, b) AS place
  FROM (SELECT box.structure, box.torsion_order, a, b, naive_height(a, b) AS height
        FROM box CROSS JOIN torsion t
        WHERE found AND t.structure = box.structure AND minimal
        AND a BETWEEN -2 * a_max AND 2 * a_max AND b BETWEEN -b_max AND b_max)
) WHERE place = 1 ORDER BY torsion_order, structure;
