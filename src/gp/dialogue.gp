\\ gp's side of the dialogue that dialogue.cpp leads.

\\ A frame has the id of its question, and the size of its text, which may be any bytes. Each is
\\ flushed, so that a hang or a crash can be laid to its own curve.
ectors_out = fileopen("/dev/fd/3", "w");
ectors_say(kind, text = "") =
{
  filewrite(ectors_out, Str(ectors_id, " ", kind, " ", #text, " ", text));
  fileflush(ectors_out);
}
ectors_blame(e) = ectors_say(if (errname(e) == "e_STACK", "overflow", "error"), Str(e));

ectors_functions = List();
\\ It takes no argument, since the expression would see that too.
ectors_define() =
{
  iferr(listput(ectors_functions, eval(ectors_source)); ectors_say("end"), e, ectors_blame(e));
}

\\ The defaults that can change a value or its text. Setting the first changes the second.
{
  ectors_defaults = ["realbitprecision", "format", "seriesprecision", "factor_proven",
    "factor_add_primes", "new_galois_format", "simplify", "strictargs", "nbthreads", "path",
    "datadir", "output"];
}
ectors_settings = eval(Str("() -> [default(", strjoin(ectors_defaults, "), default("), ")]"));
ectors_usual = ectors_settings();
ectors_restore() =
{
  alarm(0);
  if (!(ectors_settings() === ectors_usual),
    for (i = 1, #ectors_defaults,
      eval(Str("default(", ectors_defaults[i], ", ectors_usual[", i, "])"))));
}

\\ No value depends on the seed or the defaults that another has left. A real is to be a double,
\\ and so gets all its digits whatever format the expression has set.
setrand(1);
ectors_seed = getrand();
ectors_answer_one(f, arguments) =
{
  setrand(ectors_seed);
  arguments[1] = ellinit(arguments[1]);
  my(v = call(f, arguments), t = type(v));
  if (t != "t_INT" && t != "t_FRAC" && t != "t_REAL" && t != "t_STR", v = ectors_text(v));
  ectors_restore();
  ectors_say(if (t == "t_STR", "string", "expression"), Str(v));
}

\\ After the deadline it begins no more questions.
ectors_is_answering = 0;
ectors_answer(id, deadline, questions) =
{
  local(ectors_is_answering = 1);
  ectors_id = id - 1;
  foreach (questions, q,
    ectors_id++;
    iferr(ectors_answer_one(ectors_functions[q[1]], q[2]), e, ectors_restore(); ectors_blame(e));
    if (getwalltime() > deadline, break));
}

\\ Names the last question that was begun. It comes on a line of its own, since gp drops the rest
\\ of a line when its stack is resized. An expression that reads it with input() waits on.
ectors_end() = if (ectors_is_answering, input(), ectors_say("end"));
