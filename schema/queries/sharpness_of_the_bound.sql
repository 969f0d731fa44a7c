-- How often the point count at the least good prime is exactly the order of the torsion.
SELECT good_prime, count(*) AS curves, sum(points_mod_p = torsion_order) AS exact
FROM torsion GROUP BY good_prime;
