-- Generators as columns, for the curves whose group is not cyclic.
SELECT a, b, structure,
       json_extract(generators, '$[0][0]') AS x1, json_extract(generators, '$[0][1]') AS y1,
       json_extract(generators, '$[1][0]') AS x2, json_extract(generators, '$[1][1]') AS y2
FROM torsion WHERE structure IN ('[2,2]', '[2,4]', '[2,6]', '[2,8]');
