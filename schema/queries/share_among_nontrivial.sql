-- Each group's share of the isomorphism classes that have any torsion.
SELECT name, minimal_count,
       to_real(minimal_count) / (SELECT total(to_real(minimal_count)) FROM frequencies WHERE torsion_order > 1) AS share
FROM frequencies WHERE torsion_order > 1;
