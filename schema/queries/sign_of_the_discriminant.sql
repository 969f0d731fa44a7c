-- How each group divides between curves with two real components and curves with one.
SELECT structure,
       sum(discriminant(a, b) NOT LIKE '-%') AS two_components,
       sum(discriminant(a, b) LIKE '-%') AS one_component
FROM torsion GROUP BY structure;
