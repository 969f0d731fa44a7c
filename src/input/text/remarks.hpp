// What a reader tells its user. It guesses when neither the grammar, a header nor an option settles
// a reading. Every guess is recorded here, and becomes a warning or, if the user is strict, a
// refusal.
#pragma once

#include <algorithm>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/control.hpp"
#include "base/namespaces.hpp"
#include "math/arith/word.hpp"

namespace ectors::input {

/// One kind of remark. It is a guess if there is another reading, and otherwise a note.
struct Topic {
  /// The reading that is taken, and the other one. In either, {} stands for the place.
  std::string_view reading;
  std::string_view other_reading;
  std::string_view remedy;

  [[nodiscard]] bool is_guess() const { return !other_reading.empty(); }
};

struct Remark {
  const Topic* topic;
  std::string place;
};

/// What a reader finds out besides the curve or the family.
struct Remarks {
  /// The name before it, or the label beside it. It is set even if the reader then throws.
  std::string label;
  /// Whether its coefficients were numbers, with no equation that says what they multiply.
  bool is_from_numbers = false;
  std::vector<Remark> all;

  void add(const Topic& topic, std::string place = "") {
    if (std::ranges::count(all, &topic, &Remark::topic) == 0)
      all.push_back({&topic, std::move(place)});
  }
};

/// What a strict user is told in place of a warning.
inline std::string strict_refusal(const std::string& warning) {
  return "a strict reading refuses this guess: " + warning;
}

/// The user of one text or file, who is told of each topic once.
class Listener {
 public:
  /// It is told nothing.
  Listener() = default;
  /// Either may be null.
  explicit Listener(bool is_strict, Tell warn = nullptr, Tell note = nullptr)
      : is_strict_(is_strict), warn_(std::move(warn)), note_(std::move(note)) {}

  /// Whether `hear` would do anything.
  [[nodiscard]] bool minds(const Remarks& remarks) const;

  /// The equation is the one that was read, if there is any, and the line is 0 for a text. Throws
  /// InputError for a guess if the user is strict.
  void hear(const Remarks& remarks, std::string_view equation, Word line = 0);

 private:
  bool is_strict_ = false;
  Tell warn_;
  Tell note_;
  std::set<const Topic*> told_;
};

}  // namespace ectors::input
