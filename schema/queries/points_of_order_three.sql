-- How many curves have a point of order 3.
SELECT sum(count) AS curves FROM frequencies WHERE torsion_order % 3 = 0;
