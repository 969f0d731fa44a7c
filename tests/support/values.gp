\\ Seeded values of each of gp's 21 types other than the error object, nested in one another.

some(choices) = choices[1 + random(#choices)];
some_integer() = random(2^some([3, 62, 64, 200])) * some([1, -1]);
some_fraction() = some_integer() / (1 + random(1000));
some_real() = some_integer() * 10.^some([0, -5, -30, 40, 290, 500, -500]) / 7;
some_field() = ffgen([some([2, 5, 1000003]), 1 + random(4)], 't);
some_string() = strjoin(vector(random(4), i, some(["0", "7", "e1", "/", "\"", "\\", "\n", "∑", "]"])));

\\ A function that gives random elements of one ring.
some_ring() =
{
  my(g = some_field(), w = quadgen(some([-7, 5, 12]), 'w));
  some([() -> some_fraction(), () -> random(g), () -> Mod(random(11), 11),
        () -> some_fraction() + some_fraction() * w, () -> some_fraction() + random(9) * I]);
}

some_polynomial(ring, variable) = variable^3 + Pol(vector(3, i, ring()), variable);

some_value(depth) =
{
  my(ring = some_ring(), size = random(3), n = random(100), part = () -> some_value(depth - 1));
  if (depth < 0, return(some_integer()));
  some([
    some_integer, some_real, some_string, ring, ring, ring,
    () -> some([oo, -oo]),
    () -> some_fraction() + O(5^(1 + size)),
    () -> some_real() + I,
    () -> some_polynomial(ring, 'x),
    () -> some_polynomial(() -> some_polynomial(some_integer, 'y), 'x),
    () -> (some_polynomial(ring, 'x) + O('x^5)) * 'x^(size - 1),
    () -> Mod(ring() * 'x + 1, some_polynomial(ring, 'x)),
    () -> ('x + ring()) / some_polynomial(ring, 'x),
    () -> Qfb(1 + size, 1, some([7, -7])),
    () -> Vecsmall(vector(size, i, n - i)),
    () -> (k -> my(m = 2); m * k + n),
    () -> vector(size, i, part()),
    () -> vectorv(size, i, part()),
    () -> matrix(size, random(3), i, j, part()),
    () -> List(vector(size, i, part())),
    () -> my(map = Map()); for (i = 1, size, mapput(map, i, part())); map])();
}

seeded_value(seed) = setrand(seed); some_value(2);

\\ The same type and value. A real is rounded to a double, and that to its shortest text. A function
\\ is tried on a number.
are_equal(u, v) =
{
  my(t = type(v));
  if (type(u) != t, 0,
      t == "t_REAL" || t == "t_COMPLEX", abs(u - v) <= abs(v) * 2^-52,
      t == "t_CLOSURE", u(5) == v(5),
      t == "t_LIST", iferr(mapisdefined(v, 0); mapisdefined(u, 0); are_equal(Mat(u), Mat(v)),
                           e, are_equal(Vec(u), Vec(v))),
      t == "t_VEC" || t == "t_COL" || t == "t_MAT",
        matsize(u) == matsize(v) && prod(i = 1, #v, are_equal(Vec(u)[i], Vec(v)[i])),
      t == "t_SER", serprec(u, 'x) == serprec(v, 'x) && u == v,
      t == "t_PADIC", u === v,
      u == v);
}
