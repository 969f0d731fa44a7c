\\ Text that gp reads back as the same value. For most values that is what gp prints.

ectors_is_map(v) = iferr(mapisdefined(v, 0); 1, e, 0);

\\ The values that v is made of.
ectors_parts(v) =
{
  my(t = type(v));
  if (t == "t_VEC" || t == "t_COL" || t == "t_MAT" || t == "t_POL" || t == "t_SER", Vec(v),
      t == "t_LIST", if (ectors_is_map(v), [Mat(v)], Vec(v)),
      t == "t_POLMOD", [v.pol, v.mod],
      t == "t_RFRAC", [component(v, 1), component(v, 2)],
      []);
}

\\ gp prints an element of a finite or a quadratic field as a polynomial, a function with nothing
\\ to mark its end, and a matrix of one row as Mat([a, b]), which means another if a has entries.
ectors_with_entries = Set(["t_VEC", "t_COL", "t_MAT", "t_LIST", "t_VECSMALL", "t_QFB"]);
ectors_prints_well(v) =
{
  my(t = type(v));
  if (t == "t_INT" || t == "t_FRAC" || t == "t_REAL", return(1));
  if (t == "t_FFELT" || t == "t_QUAD" || t == "t_CLOSURE" || t == "t_ERROR", return(0));
  if (t == "t_MAT" && matsize(v)[1] == 1,
    foreach (v[1,], entry, if (setsearch(ectors_with_entries, type(entry)), return(0))));
  foreach (ectors_parts(v), part, if (!ectors_prints_well(part), return(0)));
  1;
}

ectors_function_text(v) =
{
  if (#strsplit(Str(v), "->") == 1, error("the value is the function ", v, ", which is not called"));
  Str("(", v, ")");
}

ectors_texts(parts) = Str("[", strjoin(apply(ectors_text, Vec(parts)), ", "), "]");

\\ An error object is raised.
ectors_text(v) =
{
  my(t = type(v));
  if (t == "t_STR", strjoin(Vec(Str([v]))[2..-2]),
      ectors_prints_well(v), Str(v),
      t == "t_ERROR", error(v),
      t == "t_CLOSURE", ectors_function_text(v),
      t == "t_FFELT",
        Str("subst(", v.pol, ", ", variable(v.mod), ", ffgen(Mod(1, ", v.p, ")*(", v.mod, ")))"),
      t == "t_QUAD",
        Str(ectors_text(real(v)), " + (", ectors_text(imag(v)), ")*quadgen(", v.disc, ", ",
            variable(v.mod), ")"),
      t == "t_VEC", ectors_texts(v),
      t == "t_COL", Str(ectors_texts(v), "~"),
      t == "t_MAT", Str("Mat(", ectors_texts(v), ")"),
      t == "t_LIST",
        if (ectors_is_map(v), Str("Map(", ectors_text(Mat(v)), ")"),
            Str("List(", ectors_texts(v), ")")),
      t == "t_POL", Str("Pol(", ectors_texts(v), ", ", variable(v), ")"),
      t == "t_SER",
        Str("Ser(", ectors_texts(v), ", ", variable(v), ", ", #v, ")*", variable(v), "^",
            serprec(v, variable(v)) - #v),
      t == "t_POLMOD", Str("Mod(", ectors_text(v.pol), ", ", ectors_text(v.mod), ")"),
      Str("(", ectors_text(component(v, 1)), ")/(", ectors_text(component(v, 2)), ")"));
}
