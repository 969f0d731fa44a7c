-- How the ranks are distributed in each group with a point of order 2, among the isomorphism classes
-- with small coefficients. The rank is proved where the two bounds are equal.
SELECT structure, rank_lower(a, b) AS lower, rank_upper(a, b) AS upper, count(*) AS curves
FROM torsion
WHERE minimal AND torsion_order % 2 = 0 AND a BETWEEN -100 AND 100 AND b BETWEEN -100 AND 100
GROUP BY structure, lower, upper
ORDER BY torsion_order, structure, lower, upper;
