-- The group of a curve, trivial or not, and 'not covered' if no sweep has reached it.
WITH curve (a, b) AS (VALUES (-4, 1))
SELECT a, b, CASE
  WHEN discriminant(a, b) IS NULL THEN 'singular'
  WHEN NOT EXISTS (SELECT 1 FROM coverage WHERE a BETWEEN a_min AND a_max AND b BETWEEN b_min AND b_max)
    THEN 'not covered'
  ELSE coalesce((SELECT structure FROM torsion t WHERE t.a = curve.a AND t.b = curve.b),
                torsion_structure(a, b))
END AS structure
FROM curve;
