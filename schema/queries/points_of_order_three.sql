-- How many curves have a point of order 3. Within the limits of a sweep these counts fit in 64 bits.
SELECT sum(count) AS curves FROM frequencies WHERE torsion_order % 3 = 0;
