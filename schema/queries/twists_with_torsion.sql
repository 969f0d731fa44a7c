-- The j-invariants with several isomorphism classes whose torsion is larger than Z/2.
SELECT j_invariant(a, b) AS j, count(*) AS classes, group_concat(DISTINCT structure) AS structures
FROM torsion WHERE minimal AND torsion_order > 2
GROUP BY j HAVING classes > 1 ORDER BY classes DESC LIMIT 20;
