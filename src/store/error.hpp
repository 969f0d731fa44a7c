// A failure of the database.
#pragma once

#include <stdexcept>
#include <string>

#include "base/namespaces.hpp"
#include "ectors/error.hpp"

namespace ectors::store {

class SqliteError : public std::runtime_error {
 public:
  SqliteError(int code, const std::string& message) : std::runtime_error(message), code_(code) {}

  /// The primary result code, such as SQLITE_BUSY.
  [[nodiscard]] int code() const { return code_; }

  /// The disk is full, or has failed.
  [[nodiscard]] bool is_disk_failure() const;

 private:
  int code_;
};

struct TooManyCurves : InputError {
  using InputError::InputError;
};

}  // namespace ectors::store
