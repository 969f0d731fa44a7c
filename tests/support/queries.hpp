// SQL with our functions, on no file.
#pragma once

#include <string>
#include <vector>

#include "base/strings.hpp"
#include "store/query.hpp"
#include "support/namespaces.hpp"

namespace ectors::test {

struct Queried {
  explicit Queried(const std::string& sql) {
    store::Query query(nullptr, sql, nullptr, false);
    while (query.step()) {
      std::string& row = rows.emplace_back();
      for (std::size_t i = 0; i < query.columns().size(); ++i)
        row.append(i > 0 ? "|" : "").append(query.value(i).text);
    }
    note = query.note().value_or("");
  }

  /// With bars between the fields.
  std::vector<std::string> rows;
  std::string note;
};

}  // namespace ectors::test
