-- The groups of the curves with j = 0 (a = 0) and with j = 1728 (b = 0).
SELECT CASE WHEN a = 0 THEN 0 ELSE 1728 END AS j, structure, count(*) AS curves
FROM torsion WHERE a = 0 OR b = 0 GROUP BY j, structure;
