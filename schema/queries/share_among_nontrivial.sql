-- Each group's share of the isomorphism classes that have any torsion.
SELECT name, minimal_count,
       1.0 * minimal_count / (SELECT total(minimal_count) FROM frequencies WHERE torsion_order > 1) AS share
FROM frequencies WHERE torsion_order > 1;
