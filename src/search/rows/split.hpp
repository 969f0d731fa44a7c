// The rows of a database by their group and by the value of a stored column.
#pragma once

#include <map>
#include <string>

#include "cells/annotation.hpp"
#include "search/rows/frequencies.hpp"

namespace ectors::search {

/// Numbers by size, whether they are held as text or not; then other text; and last the missing.
struct ValueOrder {
  bool operator()(const Datum& first, const Datum& second) const;
};

struct Split {
  std::string column;
  std::map<Datum, Frequencies<Word>, ValueOrder> by_value;
  Frequencies<Word> total;
  OutcomeCounts outcomes;

  void add(Group group, const Annotation& cell);
};

}  // namespace ectors::search
